import type { CSSProperties, ReactElement, ReactNode } from 'react';

/** Containment keeps a pane's content from sizing the panel, and from costing the page a layout. */
export const scrolling: CSSProperties = {
  position: 'relative',
  flex: '1 1 0',
  overflow: 'auto',
  overscrollBehavior: 'contain',
  contain: 'strict',
  scrollbarWidth: 'thin',
  outlineOffset: -2,
};

/** Scrolls by itself, by keyboard too. */
export function Pane({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    // biome-ignore lint/a11y/useSemanticElements: it is no part of a form, and a region would be a landmark
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes focus so that the arrow keys scroll it
    <div role="group" aria-label={label} tabIndex={0} style={scrolling}>
      {children}
    </div>
  );
}
