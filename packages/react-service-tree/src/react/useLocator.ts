'use client';
import { useMemo } from 'react';
import { currentFrame } from '../core/frame.js';
import { createLocator, type Locator } from '../core/locator.js';
import { useFrame } from './context.js';

/**
 * Read-only access to the nearest scope, for choices made in event handlers and for preloading.
 * It changes only when the bindings above do; one kept past such a change follows the new bindings.
 *
 * @example
 * const locator = useLocator();
 * const ship = (cars: number) => locator.get(named(Transporter, cars > 12 ? 'train' : 'truck')).deliver(cars);
 */
export function useLocator(): Locator {
  const frame = useFrame({ label: 'useLocator()' });
  return useMemo(
    () => createLocator(() => (frame.life.closed && currentFrame(frame.home)) || frame),
    [frame],
  );
}
