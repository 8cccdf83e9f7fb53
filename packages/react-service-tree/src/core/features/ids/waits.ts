/**
 * Holds on a share that are no user's, and so have to end by themselves.
 *
 * | kind    | is                                            | ends by a timer, and when                 |
 * | ------- | --------------------------------------------- | ----------------------------------------- |
 * | idle    | `keepFor`, after the last lease               | a lease opens, or an id expires           |
 * | preload | what `get` or `getAsync` gave                 | a component takes over, or an id expires  |
 * | render  | a hook's copy, where React's fibers are unknown | the same                                |
 * | endless | a preload with `keepFor: Infinity`            | its signal aborts. It has no timer        |
 * | reload  | a reload that is under way                    | an id expires. It has no timer            |
 *
 * All end when the share is replaced, loses its binding, or closes with its scope.
 */
import { type Hold, release, takeHold } from '../../instances/holds.js';
import { notify } from '../../instances/instance.js';
import { after, type Timer } from '../../instances/timers.js';
import { holdPart, type Id, now, type Share, type Wait } from './ids.js';
import { isValid } from './validity.js';

type Terms = Pick<Wait, 'kind' | 'time' | 'keepFor'>;

/** Takes the place of the share's earlier wait in the same slot. Calls `letGo` when it ends. */
export function startWait(share: Share, slot: unknown, terms: Terms, letGo: () => void): Wait {
  let timer: Timer;
  const announce = (): unknown => terms.kind === 'idle' && notify(share.instance.owner, share.instance);
  const wait: Wait = {
    kind: terms.kind,
    time: terms.time,
    keepFor: terms.keepFor,
    isOver: () => share.waits?.get(slot) !== wait,
    end() {
      if (wait.isOver()) return;
      share.waits?.delete(slot);
      clearTimeout(timer);
      announce();
      letGo();
    },
    endIn(delay) {
      clearTimeout(timer);
      timer = after(delay, wait.end);
    },
  };
  share.waits?.get(slot)?.end();
  share.waits = (share.waits ?? new Map<unknown, Wait>()).set(slot, wait);
  announce();
  return wait;
}

const IDLE = 'idle';

/** Call when a share's last lease closes. Keeps it for the longest `keepFor` of its ids, if it is worth keeping. */
export function startIdling(share: Share, time: number): void {
  const { instance, ids } = share;
  const keepFor = ids.reduce((longest, id) => Math.max(longest, id.keepFor), 0);
  if (!keepFor || instance.state !== 'ready' || instance.owner.isClosed) return;
  if (ids.some(({ expiredAt }) => expiredAt > time) || !isValid(share)) return;
  const terms: Terms = { kind: IDLE, time, keepFor };
  const holds = holdPart(share, terms);
  startWait(share, IDLE, terms, () => holds.forEach(release)).endIn(keepFor);
}

export const stopIdling = ({ waits }: Share): void => waits?.get(IDLE)?.end();

/** A component has started to use the share. */
export function takeOver({ waits }: Share): void {
  if (waits)
    for (const wait of waits.values()) if (wait.kind !== 'endless' && wait.kind !== 'reload') wait.end();
}

export function endWaits({ waits }: Share): void {
  if (waits) for (const wait of waits.values()) wait.end();
}

/** A render that has read an id which then expires, or is reloaded, may still be committed, if React is slicing it. */
const RENDER_GRACE_MS = 1000;

export const endAfterRender = (wait: Wait): void =>
  wait.kind === 'render' ? wait.endIn(RENDER_GRACE_MS) : wait.end();

/** Makes `user` one of those who keep an id from expiring. */
export function holdAsUser(id: Id, user: object): Hold {
  if (id.expiry) clearTimeout(id.expiry);
  return takeHold(id.users, user, () => expireSoon(id));
}

/** When an id's time is up, so is that of all that waits on it, whatever other ids that has. So signing out works. */
function expireSoon(id: Id): void {
  const time = now();
  // Where nothing mounts, as on a server, one request's end says nothing of what another has asked for.
  const isOnScreen = id.wasShown || !!id.instance.owner.activity.holds;
  if (id.keepFor) id.expiry = after(id.keepFor, () => expire(id, time, isOnScreen));
  else expire(id, time, isOnScreen);
}

/** Ends the waits that come from before `time`, when the id's last user left. */
function expire(id: Id, time: number, isOnScreen: boolean): void {
  if (isOnScreen) id.expiredAt = time;
  for (const { waits } of id.members) {
    if (!waits) continue;
    for (const wait of waits.values()) {
      if (wait.time <= time && (isOnScreen || wait.kind === IDLE)) endAfterRender(wait);
    }
  }
}
