import { type Context, createContext, useContext, version } from 'react';
import { type Frame, openFrame } from '../core/frame.js';
import { closeWhenCollected } from '../core/life.js';
import { ServiceError } from '../core/ServiceError.js';
import { shared } from '../core/shared.js';
import type { Query } from '../core/token.js';

/** A provider's frame. It is opened on first use, so the spare render of StrictMode claims nothing. */
export interface ProvidedFrame extends Frame {
  /** Until it is opened: the frame that it replaces. */
  previous?: Frame | undefined;
}

shared.contexts[version] ??= createContext(undefined);

export const FrameContext = shared.contexts[version] as Context<ProvidedFrame | undefined>;

if (process.env.NODE_ENV !== 'production') FrameContext.displayName = 'Services';

export function open(frame: ProvidedFrame): Frame {
  if (!frame.home) {
    openFrame(frame, frame.previous);
    frame.previous = undefined;
    frame.life.owned = true;
    if (!frame.committed) closeWhenCollected(frame, frame.life);
  }
  return frame;
}

/** The nearest provider's frame. `wanted` is what the error names when there is none. */
export function useFrame(wanted: Pick<Query, 'label'>): Frame {
  const frame = useContext(FrameContext);
  if (!frame) throw new ServiceError('no-provider', [wanted?.label]);
  return open(frame);
}
