import { type ComponentType, type ReactElement, type ReactNode, Suspense } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { useLocator } from 'react-service-tree';

interface Props {
  loading: ReactNode;
  Failed: ComponentType<FallbackProps>;
  children: ReactNode;
}

/** Contains a service that is loading or has failed, and tries again when any binding above changes. */
export function ServiceBoundary({ loading, Failed, children }: Props): ReactElement {
  const locator = useLocator();
  return (
    <ErrorBoundary FallbackComponent={Failed} resetKeys={[locator]}>
      <Suspense fallback={loading}>{children}</Suspense>
    </ErrorBoundary>
  );
}
