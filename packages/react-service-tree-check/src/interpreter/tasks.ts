/** Builds the render graph from what is rendered, and from what is lost and so may be rendered anywhere. */
import { entryOf } from '../graph/ids.ts';
import { type Place, placeUnder } from '../graph/places.ts';
import { locationOf, lose, lostPlace, render, under } from '../values/effects.ts';
import type { App, Run, Value } from '../values/types.ts';
import { ANY_ARGUMENTS, partsOf } from '../values/values.ts';
import { call } from './calls.ts';
import { renderElement } from './elements.ts';

/** The place of a value that is rendered. It is made once, however many places render the value. */
function placeFor(value: Value, run: Run): Place {
  if (value.kind === 'slot') return value.place;
  const place = placeUnder(undefined);
  const inside = { ...run, place };
  if (value.kind === 'element') renderElement(value, place);
  else if (value.kind === 'list') for (const item of value.items) render(item, inside);
  else if (value.kind === 'opaque') for (const result of value.behind ?? []) render(result, inside);
  else if (value.kind !== 'choice') lose([value], run);
  else
    for (const option of value.options)
      render(option, under(inside, { kind: 'condition', tests: value.tests }));
  return place;
}

function followLost(value: Value, from: Run): void {
  const anywhere = (): Run => ({
    ...from,
    place: lostPlace(
      `It may be rendered or called anywhere: the check cannot follow it past ${locationOf(from)}`,
    ),
    undo: undefined,
    call: { body: from.call.body, depth: 1, allowance: from.call.allowance, returns: [], tests: [] },
  });
  if (value.kind === 'element' || value.kind === 'slot') render(value, anywhere());
  else if (value.kind === 'function') lose([call(value, ANY_ARGUMENTS, anywhere()), ...partsOf(value)], from);
  else if (value.kind === 'context') value.key.isForeign = true;
  else if (value.kind === 'builtin') value.whenLost?.(from);
  else lose(value.kind === 'opaque' ? (value.behind ?? []) : partsOf(value), from);
}

export function runTasks(app: App): void {
  const places = new Map<Value, Place>();
  const lost = new Set<Value>();
  while (app.tasks.length || app.lastly.length) {
    for (const { kind, value, run } of app.tasks) {
      if (kind === 'render') entryOf(places, value, () => placeFor(value, run)).parents.push(run.place);
      else if (!lost.has(value)) {
        lost.add(value);
        followLost(value, run);
      }
    }
    app.tasks.length = 0;
    for (const finish of app.lastly.splice(0)) finish();
  }
  for (const link of app.links) link();
}
