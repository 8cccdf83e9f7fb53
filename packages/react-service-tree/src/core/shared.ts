import type { Instance } from './plan.js';
import type { Attempts } from './suspense/attempts.js';

/** What every copy of the package in one program has in common. It holds no bindings. */
interface Shared {
  /** Set by `provideAsync`, so that a program without async services ships neither. */
  load?: (instance: Instance) => void;
  attempts?: Attempts;
  /** Set by the inspector. Called when a scope or an instance changes state. */
  changed?: () => void;
  watchers?: Set<() => void>;
  /** The React context, by React version. */
  contexts: Record<string, unknown>;
}

// Copies pass internal objects to each other: raise the number whenever the shape of those changes.
const id = Symbol.for('react-service-tree/1');
const host = globalThis as { [id]?: Shared };
host[id] ??= { contexts: {} };

export const shared: Shared = host[id];
