/** Where the window is. It hangs from the bottom right corner of the viewport, and never leaves it. */
import type { CSSProperties } from 'react';

export interface Box {
  readonly right: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

const [MARGIN, MIN_WIDTH, MIN_HEIGHT] = [8, 300, 240];

export const FIRST_BOX: Box = { right: MARGIN, bottom: MARGIN, width: 900, height: 480 };

/** CSS does the clamping, so that it also holds when the viewport shrinks. */
export function styleOf({ right, bottom, width, height }: Box): CSSProperties {
  const size = (length: number): string => `min(${length}px, 100% - ${2 * MARGIN}px)`;
  const offset = (distance: number, length: number): string =>
    `clamp(${MARGIN}px, ${distance}px, 100% - ${length + MARGIN}px)`;
  return {
    right: offset(right, width),
    bottom: offset(bottom, height),
    width: size(width),
    height: size(height),
  };
}

/** The box as it is shown, which may be smaller than the one that was asked for. */
export function measure(element: HTMLElement): Box {
  const { right, bottom } = getComputedStyle(element);
  const { offsetWidth: width, offsetHeight: height } = element;
  return { right: Number.parseFloat(right), bottom: Number.parseFloat(bottom), width, height };
}

export const moved = (box: Box, x: number, y: number): Box => ({
  ...box,
  right: box.right - x,
  bottom: box.bottom - y,
});

/** By its top left corner. */
export const resized = (box: Box, x: number, y: number): Box => ({
  ...box,
  width: Math.max(box.width - x, MIN_WIDTH),
  height: Math.max(box.height - y, MIN_HEIGHT),
});
