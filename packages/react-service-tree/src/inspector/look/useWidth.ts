import { type RefObject, useEffect, useState } from 'react';

/** Follows an element's width, which inline styles cannot query. It is unknown where nothing is laid out. */
export function useWidth(ref: RefObject<HTMLElement | null>): number | undefined {
  const [width, setWidth] = useState<number>();
  useEffect(() => {
    const element = ref.current;
    if (!element || typeof ResizeObserver === 'undefined') return;
    const measure = (): void => {
      // A hidden element has no width, and keeps its layout.
      if (element.clientWidth) setWidth(element.clientWidth);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return width;
}
