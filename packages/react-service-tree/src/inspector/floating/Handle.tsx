import { type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactElement, useRef } from 'react';
import { styles } from '../look/theme.js';

const STEP = 24;
const STEPS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

/** Takes how far the handle has come since the drag began. */
export type Drag = (x: number, y: number) => void;

interface HandleProps {
  label: string;
  style: CSSProperties;
  onStart: () => Drag;
  children: ReactElement | string;
}

/** Dragged by a mouse, a finger or the arrow keys. */
export function Handle({ label, style, onStart, children }: HandleProps): ReactElement {
  const follow = useRef<(event: PointerEvent) => void>(undefined);

  function grab({ button, currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (button !== 0) return;
    const drag = onStart();
    follow.current = (event) => drag(event.clientX - clientX, event.clientY - clientY);
    currentTarget.setPointerCapture(pointerId);
  }

  function letGo(): void {
    follow.current = undefined;
  }

  function nudge(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    onStart()(...step);
  }

  return (
    <button
      type="button"
      aria-label={label}
      title="Drag, or press the arrow keys"
      style={{
        ...styles.bare,
        height: '100%',
        outlineOffset: -2,
        touchAction: 'none',
        userSelect: 'none',
        ...style,
      }}
      onPointerDown={grab}
      onPointerMove={(event) => follow.current?.(event)}
      onLostPointerCapture={letGo}
      onKeyDown={nudge}
    >
      {children}
    </button>
  );
}
