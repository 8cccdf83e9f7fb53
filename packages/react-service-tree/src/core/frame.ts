/**
 * A scope is a home and a series of frames. The frame holds the bindings and never changes; a provider
 * whose `services` change renders a new one. The home holds the instances, so that frames can share them.
 */
import type { Claimant } from './attempts.js';
import { type Binding, type Services, sameBinding, sameItems } from './bindings.js';
import { checkKeys, checkList } from './checks.js';
import { createLife, type Life, use } from './life.js';
import type { Entry } from './lookup.js';
import type { Instance } from './plan.js';
import { ServiceError } from './ServiceError.js';
import { shared } from './shared.js';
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
  /** Set by `openFrame`. */
  home: Home;
  committed?: boolean;
}

export function flatten(services: Services): Binding[] {
  if (process.env.NODE_ENV !== 'production') checkList(services);
  return (services as unknown[]).flat(Infinity).filter(Boolean) as Binding[];
}

export const sameDeclaration = (a: Declaration, b: Declaration): boolean =>
  a.name === b.name &&
  sameItems<unknown>(a.inherit ?? [0], b.inherit ?? [0]) &&
  sameItems(a.bindings, b.bindings, sameBinding);

export const nameOf = (frame: Declaration): string => frame.name ?? '(unnamed)';

export const currentFrame = (home: Home): Frame | undefined => home.life.value as Frame | undefined;

const raise = (error: ServiceError): never => {
  throw error;
};

/** Has no effect on anything else until it is opened. */
export function createFrame(
  { parent, bindings, name, inherit }: Declaration,
  report: (error: ServiceError) => void = raise,
): Frame {
  if (process.env.NODE_ENV !== 'production') checkKeys(inherit, 'inherit');
  const entries = new Map<Query, Entry>();
  const forced = parent?.forced;
  const depth = parent ? parent.depth + 1 : 0;
  const frame = {
    parent,
    bindings,
    name,
    inherit,
    depth,
    entries,
    forced,
    memo: new Map(),
    life: createLife(),
  } as Frame;

  const add = (binding: Binding): void => {
    const { key } = binding;
    const inner = entries.get(key);
    const fail = (code: 'duplicate' | 'sealed', where: Frame): void =>
      report(new ServiceError(code, [key.label], { scopes: [nameOf(where)] }));
    if (!forced?.has(key)) {
      for (let same = inner; same; same = same.inner) if (sameBinding(same.binding, binding)) return;
      if (inner && binding.kind !== 'decorator') return void fail('duplicate', frame);
      for (let above = parent; above; above = above.parent) {
        if (above.entries.get(key)?.sealed) return void fail('sealed', above);
      }
    }
    entries.set(
      key,
      forced?.get(key) ?? { binding, frame, inner, sealed: binding.options.sealed || inner?.sealed },
    );
  };
  // A decorator wraps its list's own binding, wherever in the list that stands.
  for (const binding of bindings) if (binding.kind !== 'decorator') add(binding);
  for (const binding of bindings) if (binding.kind === 'decorator') add(binding);
  return frame;
}

/** Gives the frame its home (that of `previous`, if it can) and ties both to their parents. */
export function openFrame(frame: Frame, previous?: Frame): void {
  const { parent, life } = frame;
  if (parent?.life.closed) throw new ServiceError('disposed', [nameOf(parent)]);
  const above = parent?.home;
  frame.home = (previous && previous.home.parent === above
    ? previous.home
    : shared.attempts?.claimHome(frame)) ?? {
    parent: above,
    depth: frame.depth,
    life: createLife(nameOf(frame)),
    instances: new Map(),
  };
  if (parent) {
    use(frame.home.life, parent.home.life);
    use(life, parent.life);
  }
  use(life, frame.home.life);
}
