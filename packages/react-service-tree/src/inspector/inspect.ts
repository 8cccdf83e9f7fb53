import { type Binding, type Lifetime, sameBinding } from '../core/bindings.js';
import { frameOf } from '../core/createScope.js';
import { type Frame, nameOf } from '../core/frame.js';
import type { Locator } from '../core/locator.js';
import { type Entry, find } from '../core/lookup.js';
import type { Instance } from '../core/plan.js';
import { inherited } from '../core/queries.js';

/** How far a shared instance has come. */
export type ServiceState = 'unbuilt' | 'loading' | 'ready' | 'failed';

/** One binding of a scope. */
export interface BindingReport {
  readonly key: string;
  readonly kind: 'value' | 'factory' | 'class' | 'async' | 'alias' | 'decorator';
  readonly lifetime: Lifetime;
  readonly deps: readonly string[];
  readonly sealed: boolean;
  /** The scope above whose binding this one overrides or decorates. */
  readonly overrides?: string | undefined;
  /** Absent for a transient service, whose instances belong to their users. */
  readonly state?: ServiceState | undefined;
}

/** One scope and those below it, as plain data. */
export interface ScopeReport {
  /** Stays the same for as long as the scope lives. */
  readonly id: number;
  readonly name: string;
  readonly inherit?: readonly string[] | undefined;
  readonly bindings: readonly BindingReport[];
  /** Instances that live here without a binding here: those rebuilt for an override, and defaults. */
  readonly hosted: readonly { readonly key: string; readonly state: ServiceState }[];
  readonly children: readonly ScopeReport[];
}

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

export function idOf(object: object): number {
  if (!ids.has(object)) ids.set(object, ++lastId);
  return ids.get(object) as number;
}

export function stateOf(instance: Instance | undefined): ServiceState {
  if (instance?.ready) return 'ready';
  if (instance?.failure) return 'failed';
  return instance?.pending ? 'loading' : 'unbuilt';
}

/** Committed scopes only. Of the lives that use a home, only other homes have a value and no rank. */
export const childrenOf = ({ home }: Frame): Frame[] =>
  home.life.users.flatMap(({ rank, value, closed }) => (!rank && value && !closed ? [value as Frame] : []));

function bindingsOf(entry: Entry | undefined): Binding[] {
  return entry ? [...bindingsOf(entry.inner), entry.binding] : [];
}

export function declares(frame: Frame, binding: Binding): boolean {
  return bindingsOf(frame.entries.get(binding.key)).some((own) => sameBinding(own, binding));
}

export function reportAlone(frame: Frame): Omit<ScopeReport, 'children'> {
  const instancesOf = (instances: readonly Instance[] = []): Instance[] =>
    instances.filter(({ life }) => life.users.includes(frame.life));

  const reportBinding = (binding: Binding): BindingReport => {
    const { key, options } = binding;
    const { lifetime = 'contextual' } = options;
    const instance = instancesOf(frame.home.instances.get(key)).find((other) =>
      sameBinding(other.binding, binding),
    );
    const [above] = find(inherited(key), frame, { frame }) ?? [];
    return {
      key: key.label,
      kind: binding.kind as BindingReport['kind'],
      lifetime,
      deps: binding.deps.slice(binding.kind === 'decorator' ? 1 : 0).map((dep) => dep.label),
      sealed: !!options.sealed,
      overrides: above && above.binding.kind !== 'default' ? nameOf(above.frame) : undefined,
      state: lifetime === 'transient' || instance?.transient ? undefined : stateOf(instance),
    };
  };

  return {
    id: idOf(frame.home),
    name: nameOf(frame),
    inherit: frame.inherit?.map((key) => key.label),
    bindings: [...frame.entries.values()].flatMap(bindingsOf).map(reportBinding),
    hosted: instancesOf([...frame.home.instances.values()].flat())
      .filter(({ binding }) => binding.kind !== 'query' && !declares(frame, binding))
      .map((instance) => ({ key: instance.life.label, state: stateOf(instance) }))
      .filter(({ state }) => state !== 'unbuilt'),
  };
}

const report = (frame: Frame): ScopeReport => ({
  ...reportAlone(frame),
  children: childrenOf(frame).map(report),
});

/**
 * A snapshot of a scope (or of the scope behind `useLocator()`) and all scopes below it. Builds nothing.
 *
 * @example console.table(inspect(scope).bindings);
 */
export const inspect = (scope: Locator): ScopeReport => report(frameOf(scope, 'inspect'));
