'use client';
import * as React from 'react';
import type { Services } from '../core/bindings.js';
import { buildEager } from '../core/build.js';
import { commit } from '../core/commit.js';
import { frameOf, type Scope } from '../core/createScope.js';
import { createFrame, type Frame, flatten, open, sameDeclaration } from '../core/frame.js';
import { later } from '../core/life.js';
import type { AnyKey } from '../core/token.js';
import { FrameContext } from './context.js';
import { checkProps, useProviderDiagnostics } from './providerDiagnostics.js';
import { useClaimant } from './useClaimant.js';
import { pinning, waking } from './useLease.js';

/** Give either `services` or `scope`. */
export type ServiceProviderProps = { children?: React.ReactNode } & (
  | {
      /** The bindings of a new scope. It may be written inline: bindings are compared one by one. */
      services: Services;
      /** Shown in errors and in the inspector. */
      name?: string | undefined;
      /** If given, the subtree sees only these keys from above. A token includes its names. */
      inherit?: readonly AnyKey[] | undefined;
      scope?: undefined;
    }
  | {
      /** An existing scope to lend to the subtree. The provider never disposes it. */
      scope: Scope;
      services?: undefined;
      name?: undefined;
      inherit?: undefined;
    }
);

/**
 * Provides services to its subtree, overriding those from above, and disposes what it built when it
 * is deleted. When `services` changes, only the changed services and their dependants are rebuilt.
 *
 * @example
 * <ServiceProvider services={[provideClass(Transporter, [], Train)]}>
 *   <Plant />
 * </ServiceProvider>
 */
export function ServiceProvider(props: ServiceProviderProps): React.ReactElement {
  if (process.env.NODE_ENV !== 'production') checkProps(props);
  const parent = React.useContext(FrameContext);
  const committed = React.useRef<Frame>(undefined);
  const frame = props.scope
    ? frameOf(props.scope, 'scope')
    : nextFrame(props, parent && open(parent), committed.current);
  useClaimant(frame);
  // biome-ignore lint/correctness/useHookAtTopLevel: the condition is fixed for a build
  if (process.env.NODE_ENV !== 'production') useProviderDiagnostics(frame);

  // These two effects hold the frame as `useLease` holds a service.
  React.useInsertionEffect(() => {
    committed.current = frame;
    if (!frame.committed) commit(frame);
    return pinning(frame.life)();
  }, [frame]);

  React.useEffect(() => {
    const release = (): void => {
      // What the next frame keeps stays awake until that frame's effect has run, later in this task.
      const next = committed.current as Frame;
      if (next !== frame) later(waking(next.life)());
      sleep();
    };
    const sleep = waking(frame.life)();
    try {
      buildEager(frame);
    } catch (error) {
      release();
      throw error;
    }
    return release;
  }, [frame]);

  return React.createElement(FrameContext.Provider, { value: frame }, props.children);
}

/** The committed frame if it still fits, or else a draft that changes nothing until it is committed. */
function nextFrame(
  props: ServiceProviderProps,
  parent: Frame | undefined,
  committed: Frame | undefined,
): Frame {
  const declaration = {
    parent,
    bindings: flatten(props.services as Services),
    name: props.name,
    inherit: props.inherit,
  };
  const previous = committed?.lost || committed?.life.closed ? undefined : committed;
  if (previous && previous.parent === parent && sameDeclaration(previous, declaration)) return previous;
  const frame = createFrame(declaration);
  // Instances cannot move to another parent.
  if (previous?.home.parent === parent?.home) frame.keptHome = previous?.home;
  frame.element = props;
  return frame;
}
