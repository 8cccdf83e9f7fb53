export type Timer = ReturnType<typeof setTimeout> | undefined;

/** A longer delay would fire at once, and so stands for ever. */
const MAX_DELAY = 2 ** 31 - 1;

/** The library's only timer. It keeps no process alive. */
export function after(delay: number, task: () => void): Timer {
  if (delay > MAX_DELAY) return undefined;
  const timer = setTimeout(task, delay);
  (timer as { unref?: () => void }).unref?.();
  return timer;
}
