/**
 * Who keeps what alive, and the order in which things end. Homes, frames and instances each have a
 * life. A life never points back at a frame or a binding that React has not committed, so those can
 * be garbage-collected while their lives wait to be closed.
 */
import { ServiceError } from './ServiceError.js';
import { shared } from './shared.js';

export interface Life {
  label: string;
  /** Of the lives that close together, higher ranks go first. */
  readonly rank: number;
  /** What must outlive this. Holds pass on to these. */
  readonly uses: Life[];
  /** What must close before this. Ended ones are weeded out now and then, which is cheaper than a set. */
  users: Life[];
  /** How many users have not ended. */
  needed: number;
  /** Holds by committed components, hidden ones too, and by `createScope`. */
  pins: number;
  /** Holds by components whose effects are connected. */
  awake: number;
  /** Nothing holds it any more: it closes in a microtask unless it is held again. */
  doomed?: boolean;
  /** Set when it starts to close: the batch of lives that close with it. */
  closed?: Batch;
  /** It has been disposed. */
  ended?: boolean;
  value?: unknown;
  dispose?: ((value: unknown) => unknown) | undefined;
  mount?: ((value: unknown) => unknown) | undefined;
  /** Set while `mount` is in effect. */
  unmount?: unknown;
}

interface Batch extends Set<Life> {
  done?: Promise<void>;
}

export const noop = (): void => {};

export const later = (task: () => unknown): unknown => Promise.resolve().then(task);

export const createLife = (label: string, rank = 0): Life => ({
  label,
  rank,
  uses: [],
  users: [],
  needed: 0,
  pins: 0,
  awake: 0,
});

export const isAlive = (life: Life): boolean => !life.doomed && !life.closed;

export const isHeld = (life: Life): boolean => life.pins + life.awake > 0;

/** Makes `used` outlive `user`. */
export function use(user: Life, used: Life): void {
  user.uses.push(used);
  used.users.push(user);
  used.needed++;
  if (user.pins) hold(used, 1);
  if (user.awake) hold(used, 1, true);
}

/** Adds or removes a pin, or an `awake` hold. The first and the last pass on to all that the life uses. */
export function hold(life: Life, change: 1 | -1, awake?: boolean): void {
  if (awake) life.awake += change;
  else life.pins += change;
  const count = awake ? life.awake : life.pins;
  if (!count) {
    runMount(life);
    doom(life);
    for (let index = life.uses.length; index--; ) hold(life.uses[index] as Life, -1, awake);
  } else if (count === change) {
    life.doomed = false;
    for (const used of life.uses) hold(used, 1, awake);
    runMount(life);
  }
}

/** Starts or stops `mount`, to match whether the life is awake. */
export function runMount(life: Life): void {
  const { mount, unmount } = life;
  if (!mount) return;
  try {
    if (!life.awake || life.closed) {
      life.unmount = undefined;
      if (typeof unmount === 'function') unmount();
    } else if (!unmount) {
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
  if (isHeld(life) || life.closed) return;
  life.doomed = true;
  if (doomed.push(life) > 1) return;
  later(() => {
    // Holds are lost from the leaves up, so the last life covers the most and closes it in one batch.
    for (const next of doomed.splice(0).reverse()) if (next.doomed && !next.closed) close(next);
  });
}

/**
 * Closes a life and all its users: children before parents, dependants before dependencies.
 * Errors go into `errors`, or to the console when no caller waits for them.
 */
export function close(root: Life, errors?: ServiceError[]): Promise<void> {
  const batch: Batch = new Set([root]);
  for (const life of batch) {
    life.closed ??= batch;
    if (life.closed === batch) for (const user of life.users) if (!user.ended) batch.add(user);
  }
  batch.done = end(batch, errors);
  return batch.done;
}

async function end(batch: Batch, errors: ServiceError[] | undefined): Promise<void> {
  for (const life of [...batch].reverse().sort((a, b) => b.rank - a.rank)) {
    // What an earlier batch is still closing is only waited for.
    if (life.closed !== batch) {
      await life.closed?.done;
      continue;
    }
    try {
      runMount(life);
      const result = life.dispose?.(life.value);
      if ((result as Promise<unknown> | undefined)?.then) await result;
    } catch (cause) {
      const error = new ServiceError('dispose', [life.label], { cause });
      if (!errors?.push(error)) console.error(error);
    }
    life.ended = true;
    life.users = [];
    life.value = life.dispose = life.mount = undefined;
    for (const used of life.uses) {
      if (!--used.needed) doom(used);
      if (used.users.length > 2 * used.needed + 8) used.users = used.users.filter((user) => !user.ended);
    }
  }
  batch.clear();
  shared.changed?.();
}

const collected = globalThis.FinalizationRegistry && new FinalizationRegistry<Life>(close);

/**
 * React gives no sign when it discards a render, so what that render made ends when it is collected.
 * Registering is slow, and most renders have committed a moment later.
 */
export const closeWhenCollected = (owner: object, life: Life): unknown =>
  later(() => isHeld(life) || collected?.register(owner, life));
