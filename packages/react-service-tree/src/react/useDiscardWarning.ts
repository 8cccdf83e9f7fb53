/**
 * Development only: a component that suspends on a promise which a new service holds makes React discard
 * that service, and the retry builds another. All that shows of this loop here is new services whose
 * readers never commit.
 */
import { useInsertionEffect } from 'react';
import type { Frame } from '../core/frame.js';
import type { Instance } from '../core/plan.js';
import type { Query } from '../core/token.js';

/** So many new services in a row look like a loop. */
const STREAK = 10;
/** Those that follow more closely count once: they may be siblings in one long render. */
const GAP_MS = 500;

const seen = /* @__PURE__ */ new WeakSet<object>();
const streaks = /* @__PURE__ */ new WeakMap<Query, { length: number; time: number }>();

/** The services in an answer: several for `all` and `useServices`. */
const membersOf = (instance: Instance): Instance[] =>
  instance.binding.kind === 'query' ? (instance.args ?? []).flatMap(membersOf) : [instance];

function count({ binding: { key }, life: { value } }: Instance): void {
  if (Object(value) !== value || seen.has(value as object)) return;
  seen.add(value as object);
  const last = streaks.get(key);
  const time = Date.now();
  if (last && time - last.time < GAP_MS) return;
  const length = (last?.length ?? 0) + 1;
  streaks.set(key, { length, time });
  if (length !== STREAK) return;
  console.warn(
    `react-service-tree: ${key.label} keeps being built for renders that React discards. ` +
      'If a component suspends on something that it holds, every retry starts over. ' +
      'Put <Suspense> inside its provider, and do not make it transient.',
  );
}

export function useDiscardWarning(frame: Frame, instance: Instance): void {
  // A server commits nothing.
  if (frame.client) membersOf(instance).forEach(count);
  useInsertionEffect(() => {
    for (const { binding } of membersOf(instance)) streaks.delete(binding.key);
  }, [instance]);
}
