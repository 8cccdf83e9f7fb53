import { type ReactElement, useEffect, useRef, useState } from 'react';
import { DEV } from '../../core/errors/dev.js';
import type { Instance } from '../../core/instances/instance.js';
import { readingListeners, readings } from '../../react/hooks/readings.js';
import { forEachHook } from '../../react/renders/fibers/index.js';
import { styles } from '../look/theme.js';
import { throttle } from '../panel/throttle.js';
import { RootProbe, rootOfProbe } from '../tree/pageOrder.js';
import { leadsTo } from './dependants.js';

function describeReaders(instance: Instance, probe: RootProbe | null): string {
  const isMarked = DEV && process.env.NODE_ENV !== 'production';
  if (!isMarked) return 'Components are counted only in development.';
  const root = rootOfProbe(probe);
  if (!root) return 'Components cannot be counted on this renderer.';
  // One component may ask with several hooks.
  const components = new Set<object>();
  forEachHook(root, (state, fiber) => {
    const read = readings.get(state as object);
    if (read && leadsTo(read, instance)) components.add(fiber);
  });
  const { size } = components;
  return size > 1 ? `${size} mounted components read it.` : `${size ? 1 : 'No'} mounted component reads it.`;
}

/** How many components in the inspector's own React root read an instance. */
export function Readers({ instance }: { instance: Instance }): ReactElement {
  const probe = useRef<RootProbe>(null);
  const [text, setText] = useState('');
  useEffect(() => {
    const count = (): void => setText(describeReaders(instance, probe.current));
    const { soon, cancel } = throttle(count);
    readingListeners.add(soon);
    count();
    return () => {
      readingListeners.delete(soon);
      cancel();
    };
  }, [instance]);
  return (
    <div style={styles.muted}>
      <RootProbe ref={probe} />
      {text}
    </div>
  );
}
