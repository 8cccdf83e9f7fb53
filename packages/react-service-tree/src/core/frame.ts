/**
 * A scope is a home and a series of frames. The frame holds the bindings and never changes; a provider
 * whose `services` change renders a new one. The home holds the instances, so that frames can share them.
 */

import { type Binding, type Services, sameBinding, sameItems } from './bindings.js';
import { checkKeys, checkList } from './checks.js';
import { closeWhenCollected, createLife, type Life, use } from './life.js';
import type { Entry } from './lookup.js';
import type { Instance } from './plan.js';
import { ServiceError } from './ServiceError.js';
import { shared } from './shared.js';
import type { Claimant } from './suspense/attempts.js';
import type { AnyKey, Query } from './token.js';

export interface Home {
  readonly parent: Home | undefined;
  readonly depth: number;
  /** Once the scope is committed, its `value` is the current frame. */
  readonly life: Life;
  /** A key has several while a decorator wraps it or frames disagree about it. */
  readonly instances: Map<Query, Instance[]>;
}

/** What a scope is made from. */
export interface Declaration {
  readonly parent?: Frame | undefined;
  readonly bindings: readonly Binding[];
  readonly name?: string | undefined;
  readonly inherit?: readonly AnyKey[] | undefined;
}

export interface Frame extends Declaration, Claimant {
  readonly depth: number;
  readonly entries: Map<Query, Entry>;
  /** The instance for each query and entry, as seen from here. */
  readonly memo: Map<Query | Entry, Instance>;
  readonly life: Life;
  /** Test overrides, which take the place of bindings in every scope below. */
  forced: Map<Query, Entry> | undefined;
  /** The home of the frame that this one replaces. */
  keptHome?: Home | undefined;
  /** Set by `open`. */
  home: Home;
  committed?: boolean;
}

export function flatten(services: Services): Binding[] {
  if (process.env.NODE_ENV !== 'production') checkList(services);
  // `flat` is slow, and most lists have nothing to flatten.
  const items: readonly unknown[] = services.some(Array.isArray)
    ? (services as unknown[]).flat(Infinity)
    : services;
  return items.filter(Boolean) as Binding[];
}

export const sameDeclaration = (a: Declaration, b: Declaration): boolean =>
  a.name === b.name && sameItems(a.inherit, b.inherit) && sameItems(a.bindings, b.bindings, sameBinding);

export const nameOf = (frame: Declaration): string => frame.name ?? '(unnamed)';

export const currentFrame = (home: Home): Frame | undefined => home.life.value as Frame | undefined;

/** The frame itself, or its ancestor, at `depth`. */
export function frameAt(frame: Frame, depth: number): Frame {
  while (frame.depth > depth) frame = frame.parent as Frame;
  return frame;
}

/** The frame and its ancestors, nearest first. */
export function chainOf(frame: Frame): Frame[] {
  const chain = [frame];
  for (const { parent } of chain) if (parent) chain.push(parent);
  return chain;
}

/** Makes a frame, which has no effect on anything until it is opened. Throws, unless given `problems` to fill. */
export function createFrame(
  { parent, bindings, name, inherit }: Declaration,
  problems?: ServiceError[],
): Frame {
  if (process.env.NODE_ENV !== 'production') checkKeys(inherit, 'inherit');
  const frame = {
    parent,
    bindings,
    name,
    inherit,
    depth: parent ? parent.depth + 1 : 0,
    entries: new Map(),
    memo: new Map(),
    life: createLife(''),
    forced: parent?.forced,
  } as Frame;
  // A render may still commit it, so it must not close with its last user.
  frame.life.needed = 1;
  // A decorator wraps its list's own binding, wherever in the list that stands.
  for (const binding of bindings) if (binding.kind !== 'decorator') enter(frame, binding, problems);
  for (const binding of bindings) if (binding.kind === 'decorator') enter(frame, binding, problems);
  return frame;
}

function enter(frame: Frame, binding: Binding, problems: ServiceError[] | undefined): void {
  const { key } = binding;
  const inner = frame.entries.get(key);
  const forced = frame.forced?.get(key);
  for (let same = inner; same; same = same.inner) if (sameBinding(same.binding, binding)) return;

  let sealer = frame.parent;
  while (sealer && !sealer.entries.get(key)?.sealed) sealer = sealer.parent;
  if (!forced && (sealer || (inner && binding.kind !== 'decorator'))) {
    const error = new ServiceError(sealer ? 'sealed' : 'duplicate', [key.label], {
      scopes: [nameOf(sealer ?? frame)],
    });
    if (!problems?.push(error)) throw error;
  } else
    frame.entries.set(
      key,
      forced ?? { binding, frame, inner, sealed: binding.options.sealed || inner?.sealed },
    );
}

/**
 * Gives a frame its home, and ties both to their parents. A provider's frame is opened on first use,
 * so that the spare render of StrictMode claims nothing.
 */
export function open(frame: Frame): Frame {
  if (frame.home) return frame;
  const { parent, life, keptHome } = frame;
  if (parent?.life.closed) throw new ServiceError('disposed', [nameOf(parent)]);
  const home = keptHome ??
    shared.attempts?.claimHome(frame) ?? {
      parent: parent?.home,
      depth: frame.depth,
      life: createLife(nameOf(frame)),
      instances: new Map(),
    };
  if (parent) {
    if (!home.life.needed) use(home.life, parent.home.life);
    use(life, parent.life);
  }
  use(life, home.life);
  frame.home = home;
  if (!frame.committed) closeWhenCollected(frame, life);
  return frame;
}
