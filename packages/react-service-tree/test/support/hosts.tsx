/** What the tests of reloading and resetting put around and beside their readers. */
import { memo, useLayoutEffect } from 'react';
import { createScope, ServiceProvider, useLocator, useService } from 'react-service-tree';

/** The two ways to give a tree its services. Each makes a component, whose `locator` is set once it has rendered. */
export const hosts = Object.entries({
  'a provider': (services) => createHost({ services }),
  'a lent scope': (services) => createHost({ scope: createScope(services) }),
});

function createHost(props) {
  function KeepLocator() {
    Host.locator = useLocator();
  }
  function Host({ children }) {
    return (
      <ServiceProvider {...props}>
        <KeepLocator />
        {children}
      </ServiceProvider>
    );
  }
  return Host;
}

/** Takes longer than one of React's slices, so that a transition yields after it. */
export function Slow({ onRender }) {
  onRender?.();
  for (const until = performance.now() + 6; performance.now() < until; );
  return null;
}

/** A reader that only the library can make render again. It notes in `commits` what each commit shows. */
export const Noting = memo(({ of, commits }) => {
  const service = useService(of);
  useLayoutEffect(() => void commits.push(service.name + (service.disposals ? ' closed' : '')));
  return `${service.name};`;
});
