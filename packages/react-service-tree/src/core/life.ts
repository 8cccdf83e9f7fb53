/**
 * Who keeps what alive, and the order in which things end. Homes, frames and instances each have a
 * life. A life never points back at a frame or a binding that React has not committed, so those can
 * be garbage-collected while their lives wait to be closed.
 */
import { ServiceError } from './ServiceError.js';
import { shared } from './shared.js';

export interface Life {
  readonly label: string;
  /** Of the lives that close together, higher ranks go first. */
  readonly rank: number;
  /** What must outlive this. Holds pass on to these. */
  readonly uses: Life[];
  /** What must close before this. */
  readonly users: Set<Life>;
  /** Holds by committed components, hidden ones too, and by `createScope`. */
  pins: number;
  /** Holds by components whose effects are connected. */
  awake: number;
  /** A render may still commit it, so it does not close with its last user. */
  owned?: boolean;
  /** Nothing holds it any more: it closes in a microtask unless it is held again. */
  doomed?: boolean;
  closed?: boolean;
  /** Settles when the batch that closes it is through. */
  done?: Promise<unknown>;
  /** Its turn to be disposed has come. */
  ended?: boolean;
  value?: unknown;
  dispose?: (value: unknown) => unknown;
  mount?: (value: unknown) => unknown;
  /** Set while `mount` is in effect. */
  unmount?: unknown;
}

export const noop = (): void => {};

export const createLife = (label = '', rank = 0): Life => ({
  label,
  rank,
  uses: [],
  users: new Set(),
  pins: 0,
  awake: 0,
});

export const isAlive = (life: Life): boolean => !life.doomed && !life.closed;

/** Makes `used` outlive `user`. Returns whether that is new. */
export function use(user: Life, used: Life): boolean {
  if (used.users.has(user)) return false;
  used.users.add(user);
  user.uses.push(used);
  if (user.pins) hold(used, 'pins', 1);
  if (user.awake) hold(used, 'awake', 1);
  return true;
}

/** Adds or removes a hold. The first and the last one pass on to everything the life uses. */
export function hold(life: Life, kind: 'pins' | 'awake', change: 1 | -1): void {
  life[kind] += change;
  if (change > 0 && life[kind] === 1) {
    life.doomed = false;
    for (const used of life.uses) hold(used, kind, 1);
    runMount(life);
  } else if (!life[kind]) {
    runMount(life);
    doom(life);
    for (const used of [...life.uses].reverse()) hold(used, kind, -1);
  }
}

/** Starts or stops `mount`, to match whether the life is awake. */
export function runMount(life: Life): void {
  const { mount, unmount } = life;
  try {
    if (!life.awake || life.closed) {
      life.unmount = undefined;
      if (typeof unmount === 'function') unmount();
    } else if (mount && !unmount) {
      life.unmount = true;
      life.unmount = mount(life.value) || true;
    }
  } catch (cause) {
    console.error(new ServiceError('mount', [life.label], { cause }));
  }
}

const doomed: Life[] = [];

/** The wait lets StrictMode's replay take its hold again, and lets children's effect cleanups finish. */
function doom(life: Life): void {
  if (life.pins || life.awake || life.closed) return;
  life.doomed = true;
  if (doomed.push(life) > 1) return;
  Promise.resolve().then(() => {
    // Holds are lost from the leaves up, so the last life covers the most and closes it in one batch.
    for (const next of doomed.splice(0).reverse()) if (next.doomed && !next.closed) discard(next);
  });
}

/** Closes a life for which no caller waits. */
export const discard = (life: Life): unknown => close(life, (error) => console.error(error));

/** Closes a life and all its users: children before parents, dependants before dependencies. */
export function close(root: Life, report: (error: ServiceError) => void): Promise<void> {
  const batch = new Set([root]);
  for (const life of batch) if (!life.closed) for (const user of life.users) batch.add(user);
  const order = [...batch].reverse().sort((a, b) => b.rank - a.rank);
  // Lives that an earlier batch is still closing are only waited for.
  for (const life of order) {
    if (life.closed) batch.delete(life);
    life.closed = true;
  }

  const done = (async () => {
    for (const life of order) {
      if (!batch.has(life)) {
        await life.done;
        continue;
      }
      try {
        life.ended = true;
        runMount(life);
        const result = life.dispose?.(life.value);
        if ((result as Promise<unknown> | undefined)?.then) await result;
      } catch (cause) {
        report(new ServiceError('dispose', [life.label], { cause }));
      }
      life.value = life.dispose = life.mount = undefined;
      for (const used of life.uses)
        if (used.users.delete(life) && !used.users.size && !used.owned) doom(used);
    }
    shared.changed?.();
  })();
  for (const life of batch) life.done = done;
  return done;
}

const collected = globalThis.FinalizationRegistry && new FinalizationRegistry<Life>(discard);

/** React gives no sign when it discards a render. What that render made ends when it is collected. */
export function closeWhenCollected(owner: object, life: Life): void {
  collected?.register(owner, life);
}
