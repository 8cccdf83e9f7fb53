import * as React from 'react';
import { type Frame, open } from '../core/frame.js';
import { ServiceError } from '../core/ServiceError.js';
import { shared } from '../core/shared.js';
import type { Query } from '../core/token.js';

shared.contexts[React.version] ??= React.createContext(undefined);

export const FrameContext = shared.contexts[React.version] as React.Context<Frame | undefined>;

if (process.env.NODE_ENV !== 'production') FrameContext.displayName = 'Services';

/** The nearest provider's frame. `wanted` is what the error names when there is none. */
export function useFrame(wanted: Pick<Query, 'label'>): Frame {
  const frame = React.useContext(FrameContext);
  if (!frame) throw new ServiceError('no-provider', [wanted?.label]);
  return open(frame);
}
