import { currentFrame, type Frame, nameOf, open } from './frame.js';
import { hold } from './life.js';
import { resolve } from './plan.js';
import { shared } from './shared.js';

/**
 * Makes a frame its home's current one. It takes over each instance of the previous frame that it
 * would plan too; the others close when the last hold on the previous frame goes.
 */
export function commit(frame: Frame): void {
  frame.committed = true;
  const { home } = open(frame);
  const previous = currentFrame(home);
  frame.element = undefined;
  home.life.value = frame;
  home.life.label = nameOf(frame);
  if (previous) {
    // In a hidden tree the last hold has just gone, and a doomed instance would not be planned again.
    hold(previous.life, 1);
    for (const [key, instances] of home.instances) {
      if (instances.every(({ life }) => life.closed)) home.instances.delete(key);
      else if (instances.some(({ life }) => life.users.includes(previous.life))) {
        try {
          resolve(frame, key);
        } catch {
          // The new bindings cannot supply it, so there is nothing to keep.
        }
      }
    }
    hold(previous.life, -1);
  }
  shared.attempts?.forget(home);
  shared.changed?.();
}
