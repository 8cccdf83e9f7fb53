/** Most places change nothing and have one parent. A climb passes a run of them in one stride. */

import type { Place } from '../graph/places.ts';

export interface Stretch {
  /** The next place that matters. */
  readonly end: Place;
  readonly isEmpty: boolean;
  readonly hasCondition: boolean;
}

export function stretchThrough(first: Place): Stretch {
  let end = first;
  let hasCondition = false;
  for (let [parent, other] = end.parents; parent && !other; [parent, other] = end.parents) {
    const { role } = end;
    // A condition directly on the place below is a step of its own: whether that place is shared matters.
    if (role.kind === 'condition' && !role.tests.length && end !== first) hasCondition = true;
    else if (role.kind !== 'plain') break;
    end = parent;
  }
  return { end, isEmpty: end === first, hasCondition };
}
