/**
 * A component that suspends before its first commit loses its state, so on every retry a provider
 * would make a new scope and load again, forever. This module remembers what suspended attempts made,
 * and lets a retry claim it. It is never used on a server, where there are no retries.
 *
 * Equal siblings cannot be told from retries, so each thing is claimed at most once per pass. When a
 * pass was wrongly taken for ended, the earlier claimant is marked `lost`, and React renders it again.
 */
import { currentFrame, type Frame, type Home, sameDeclaration } from '../frame.js';
import { isAlive, isHeld, later } from '../life.js';
import type { Instance } from '../plan.js';
import { createPasses, type Pass } from './passes.js';
import { createReloadGuard } from './reloadGuard.js';
import { createRetention } from './retention.js';

/** A provider or hook that has not been committed yet. */
export interface Claimant {
  /** It is rendered in a browser or on a device. */
  client?: boolean;
  /** React 18 crashes if the render that follows a loss suspends with no boundary above. */
  fragile?: boolean;
  /** While hydrating: its place in the tree. */
  seat?: string;
  /** The provider's props: the same object means the same element. */
  element?: object | undefined;
  /** Set when another claimant took what it held. Call it to say that the loss was noticed. */
  lost?: () => true;
}

export interface Attempts {
  claimHome(frame: Frame): Home | undefined;
  claimCopy(hook: Claimant, template: Instance, home: Home): Instance | undefined;
  /** Notes that a reader cannot go on, because of a promise or an error. Returns what it should throw. */
  interrupt(thrown: unknown, frame: Frame, instance: Instance, hook: Claimant | null): unknown;
  forget(home: Home): void;
}

/** What an attempt made: a provider's home, or a hook's copy of a transient service. */
type Made = Home | Instance;

interface Attempt {
  claimant: Claimant;
  /** When it was last claimed or suspended. */
  pass?: Pass;
  time?: number;
  /** There is a Suspense boundary above it. */
  caught?: boolean | undefined;
  /** The claimants to which it has shown a failure. */
  failedFor?: Set<Claimant>;
}

export function createAttempts(): Attempts {
  const attempts = new Map<Made, Attempt>();
  const passes = createPasses();
  const guard = createReloadGuard();
  const retention = createRetention(passes.guessEnded, (isRecent) => {
    guard.sweep(isRecent);
    for (const [made, { time = 0 }] of attempts) if (!isRecent(time)) forget(made);
  });

  function forget(made: Made): void {
    if (!attempts.delete(made) || attempts.size) return;
    guard.sweep(() => false);
    retention.clear();
    passes.crowded = false;
  }

  function stamp(attempt: Attempt): void {
    attempt.pass = passes.current;
    attempt.time = Date.now();
    passes.guessEndedAfterTask();
  }

  function claim<T extends Made>(
    claimant: Claimant,
    fits: (made: T, earlier: Claimant) => boolean,
  ): T | undefined {
    if (!claimant.client) return undefined;
    const pass = passes.current;
    let best: [T, Attempt] | undefined;
    let allTaken = false;
    for (const [made, attempt] of attempts) {
      if (!isAlive(made.life) || (made as Instance).wanted) forget(made);
      else if (attempt.pass === pass && (!pass.failed || pass.isRetry)) continue;
      else if (attempt.claimant.seat !== claimant.seat || !fits(made as T, attempt.claimant)) continue;
      else if (attempt.pass === pass) allTaken = true;
      else if (!best || (claimant.element && attempt.claimant.element === claimant.element))
        best = [made as T, attempt];
    }
    if (!best) {
      if (!allTaken) return undefined;
      // After an error React renders once more, in the same task, before it shows the boundary.
      passes.current = { isRetry: true };
      return claim(claimant, fits);
    }

    const [made, attempt] = best;
    let noticed = false;
    attempt.claimant.lost = () => {
      if (!noticed) passes.end();
      noticed = passes.crowded = true;
      return true;
    };
    attempt.claimant = claimant;
    attempt.caught ||= attempt.pass?.caught;
    if (claimant.fragile && !attempt.caught) pass.fragile = true;
    stamp(attempt);
    return made;
  }

  function remember(made: Made, claimant: Claimant): Attempt {
    const attempt = attempts.get(made) ?? { claimant };
    // A committed provider's next frame needs no claim. It is here to keep its loads from being collected.
    if (isHeld(made.life)) attempt.claimant = claimant;
    attempts.set(made, attempt);
    stamp(attempt);
    return attempt;
  }

  function fail(made: Made, attempt: Attempt): void {
    const pass = passes.current;
    attempt.failedFor ??= new Set();
    if (attempt.failedFor.add(attempt.claimant).size < 2) return;
    // The second showing reaches the boundary, unless its pass suspends. What mounts later starts afresh.
    later(() => pass.waited || forget(made));
  }

  return {
    forget,

    claimHome(frame) {
      if (frame.committed) return undefined;
      return claim<Home>(
        frame,
        (home, earlier) =>
          'instances' in home &&
          !currentFrame(home) &&
          home.parent === frame.parent?.home &&
          sameDeclaration(earlier as Frame, frame),
      );
    },

    // A template and its copies share one array of dependencies.
    claimCopy: (hook, template, home) =>
      claim<Instance>(hook, (copy) => copy.deps === template.deps && copy.home === home),

    interrupt(thrown, frame, instance, hook) {
      const drafts: [Made, Claimant][] = hook?.client && instance.transient ? [[instance, hook]] : [];
      for (let next: Frame | undefined = frame; next?.client && !next.committed; next = next.parent) {
        drafts.push([next.home, next]);
      }
      const pending = thrown === instance.pending ? instance.pending : undefined;
      const error = pending ? drafts.length > 0 && guard.check(instance, frame) : thrown;
      if (error) passes.fail();
      // A failure that follows no load needs no memory: the next pass meets it again by itself.
      if (!drafts.some(([made]) => pending || attempts.has(made))) return thrown;

      for (const [made, claimant] of drafts) {
        const attempt = remember(made, claimant);
        if (error) fail(made, attempt);
      }
      if (error || !pending) return error;
      retention.wait(pending);
      return passes.watch(pending);
    },
  };
}
