/** Which binding answers a query. Nothing here builds or remembers anything. */
import { type Binding, standIn } from './bindings.js';
import type { Frame } from './frame.js';
import type { AnyKey, Query } from './token.js';

/** Where a query was written: in a binding's dependency list, or in a call on the frame. */
export interface Site {
  readonly frame: Frame;
  /** For a decorator: the entry of the same list that it wraps. */
  readonly inner?: Entry | undefined;
}

/** A binding in its place in the tree. */
export interface Entry extends Site {
  readonly binding: Binding;
  readonly sealed?: boolean | undefined;
  /** In place of the binding's, where they depend on the place. */
  readonly deps?: readonly Query[];
}

/** An entry, and the frame from which its own dependencies are looked up. */
export type Match = readonly [entry: Entry, from: Frame];

/** Whether to look for `key` in a frame; without a frame, whether its default may be used. */
export type Accept = (key: AnyKey, frame?: Frame) => boolean | undefined;

export type Find = (from: Frame, site: Site, accept: Accept) => Match | undefined;

/** A singleton's dependencies come from where it is declared; any other's from where it is asked for. */
export const matchOf = (entry: Entry, asker: Frame): Match => [
  entry,
  entry.binding.options.lifetime === 'singleton' ? entry.frame : asker,
];

/** Whether `frame` lets `key` through from above. Listing a token lets its names through too. */
export const inherits = ({ inherit }: Frame, key: AnyKey): boolean =>
  !inherit || inherit.includes(key) || inherit.includes(key.token as AnyKey);

export function find(query: Query, from: Frame, site: Site, accept: Accept = () => true): Match | undefined {
  if (query.find) return query.find(from, site, accept);
  const key = query as AnyKey;
  let frame = from;
  for (; ; frame = frame.parent) {
    const entry = accept(key, frame) && frame.entries.get(key);
    if (entry) return matchOf(entry, from);
    // An `inherit` list hides keys from its subtree, but not from the bindings declared above it.
    if (!frame.parent || (frame.depth <= site.frame.depth && !inherits(frame, key))) break;
  }
  const create = key.default;
  return create && accept(key)
    ? [{ binding: standIn('default', key, () => create()), frame }, frame]
    : undefined;
}
