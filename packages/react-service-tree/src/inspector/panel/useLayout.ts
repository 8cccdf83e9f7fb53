import { type RefObject, useEffect, useState } from 'react';

/**
 * `stacked` has the tree above the details, and the others beside them. `stacked` and `compact` fold a table's
 * columns into two. `wide` has room for the graph beside the table.
 */
export type Layout = 'stacked' | 'compact' | 'regular' | 'wide';

function layoutFor(width: number): Layout {
  if (width < 560) return 'stacked';
  if (width < 820) return 'compact';
  return width < 1240 ? 'regular' : 'wide';
}

/** Follows the element's own width, which inline styles cannot query. */
export function useLayout(ref: RefObject<HTMLElement | null>): Layout {
  const [layout, setLayout] = useState<Layout>('regular');
  useEffect(() => {
    const element = ref.current;
    if (!element || typeof ResizeObserver === 'undefined') return;
    const measure = (): void => {
      // A hidden panel has no width, and keeps its layout.
      if (element.clientWidth) setLayout(layoutFor(element.clientWidth));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return layout;
}
