/** Development only: checks, warnings and DevTools labels for `ServiceProvider`. */
import { useDebugValue, useEffect, useRef } from 'react';
import { type Binding, sameBinding, sameItems } from '../core/bindings.js';
import { check } from '../core/checks.js';
import { type Frame, nameOf } from '../core/frame.js';
import type { ServiceProviderProps } from './ServiceProvider.js';

export function checkProps({ services, scope, name, inherit }: ServiceProviderProps): void {
  const extra = scope && (services ?? name ?? inherit);
  check(!extra, 'ServiceProvider', 'no "services", "name" or "inherit" beside "scope"', extra);
  check(name === undefined || typeof name === 'string', 'ServiceProvider', 'a string as "name"', name);
}

/** So many renders in a row must rebuild a service before that looks like a mistake. */
const STREAK = 3;

/** The two differ only in being separate closures of the same source text. */
function isInlineCopy(a: Binding, b: Binding): boolean {
  if (a.kind === 'value' || a.options.inputs || sameBinding(a, b)) return false;
  const asText = (item: unknown): unknown => (typeof item === 'function' ? String(item) : item);
  return sameItems(a.identity.map(asText), b.identity.map(asText));
}

export function useProviderDiagnostics(frame: Frame): void {
  useDebugValue(frame, () => `${nameOf(frame)}: ${frame.bindings.map(({ key }) => key.label).join(', ')}`);
  const seen = useRef({ frame, streaks: new Map<Binding, number>(), warned: new WeakSet<object>() });

  useEffect(() => {
    const { frame: before, streaks: streaksBefore, warned } = seen.current;
    const streaks = new Map<Binding, number>();
    seen.current = { frame, streaks, warned };
    if (frame === before) return;
    frame.bindings.forEach((binding, index) => {
      const old = before.bindings[index];
      if (!old || !isInlineCopy(binding, old)) return;
      const streak = (streaksBefore.get(old) ?? 0) + 1;
      streaks.set(binding, streak);
      if (streak < STREAK || warned.has(binding.key)) return;
      warned.add(binding.key);
      console.warn(
        `react-service-tree: ${binding.key.label} is rebuilt on every render, because its function is written inline. ` +
          'Define the binding outside the component, or list what the function captures: { inputs: [...] }.',
      );
    });
  });
}
