import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';

/** When the foot grows over the control that has the focus, as it may over Reset, this scrolls it free. */
function uncoverFocus(foot: HTMLElement): void {
  const focused = document.activeElement;
  if (!focused?.matches('button, input, select, summary') || foot.contains(focused)) return;
  const { top, bottom } = focused.getBoundingClientRect();
  if (top < innerHeight && bottom > foot.getBoundingClientRect().top)
    focused.scrollIntoView({ block: 'nearest' });
}

/**
 * Sticks to the foot of the window. It also takes up room at the end of the page, so everything else can
 * be scrolled clear of it. The styles learn its height from `--foot-height`.
 */
export function Foot({ children }: { children: ReactNode }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const foot = element.current as HTMLElement;
    const observer = new ResizeObserver(() => {
      document.documentElement.style.setProperty('--foot-height', `${foot.offsetHeight}px`);
      uncoverFocus(foot);
    });
    observer.observe(foot);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={element} className="foot">
      {children}
    </div>
  );
}
