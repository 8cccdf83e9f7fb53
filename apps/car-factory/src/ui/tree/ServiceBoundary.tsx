import {
  type ComponentType,
  type ReactElement,
  type ReactNode,
  Suspense,
  useLayoutEffect,
  useRef,
} from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { useLocator } from 'react-service-tree';

interface Props {
  loading: ReactNode;
  Failed: ComponentType<FallbackProps>;
  children: ReactNode;
}

/** In place of `resetKeys`, which misses a change made while an Activity hides the boundary. */
function RetryOnChange({ retry }: { retry(): void }): null {
  const locator = useLocator();
  const failedWith = useRef(locator);
  useLayoutEffect(() => {
    if (locator === failedWith.current) return;
    failedWith.current = locator;
    retry();
  }, [locator, retry]);
  return null;
}

/** Contains a service that is loading or has failed, and tries again when any binding above changes. */
export function ServiceBoundary({ loading, Failed, children }: Props): ReactElement {
  return (
    <ErrorBoundary
      fallbackRender={(failure) => (
        <>
          <Failed {...failure} />
          <RetryOnChange retry={failure.resetErrorBoundary} />
        </>
      )}
    >
      <Suspense fallback={loading}>{children}</Suspense>
    </ErrorBoundary>
  );
}
