import { createContext, Suspense, version } from 'react';
import * as one from 'react-service-tree';
import { afterEach, expect, it, vi } from 'vitest';
import manifest from '../../../package.json';
import { itNeedsFields, SUSPENSE_ABOVE } from '../../support/build';
import { createProbes } from '../../support/probes';
import { allowCaughtErrors, Boundary, describeModes, settle } from '../../support/react';
import { describeApp } from '../../support/realRoot';

vi.resetModules();
const two = await import('react-service-tree');

describeModes('two copies of the package', ({ render }) => {
  itNeedsFields(SUSPENSE_ABOVE)('work together', async () => {
    expect(two.useService).not.toBe(one.useService);
    const { make, expectAllDisposedOnce } = createProbes();
    const [A, B] = [one.token('A'), two.token('B')];
    const outer = [
      two.provideValue(one.named(A, 'x'), 'x'),
      one.provideFactory(B, [two.all(A)], (list) => make(list.join())),
    ];
    const inner = [two.provideAsync(two.named(A, 'y'), [], async () => 'y')];
    const Reader = ({ copy }) => `${copy.useService(B).name};`;
    const view = await render(
      <Suspense>
        <one.ServiceProvider services={outer}>
          <Reader copy={two} />
          <two.ServiceProvider services={inner}>
            <Reader copy={one} />
          </two.ServiceProvider>
        </one.ServiceProvider>
      </Suspense>,
    );
    await settle();
    expect(view.text()).toBe('x;x,y;');
    await view.unmount();
    expectAllDisposedOnce();
  });
});

/** The context that the provider of a version renders, under the name that it gives itself. */
function contextOf(id) {
  const shared = Symbol.for(`react-service-tree/${id}/${version}`);
  globalThis[shared] ??= { shape: createContext(undefined), signals: [] };
  return globalThis[shared].shape;
}

describeApp('a provider of another version', (app) => {
  afterEach(() => vi.unstubAllEnvs());
  const A = one.token('A');
  const Reader = () => one.useService(A);
  const Locating = () => void one.useLocator();
  const Released = contextOf(3).Provider;

  function messageOf(ui) {
    allowCaughtErrors();
    app.show(null);
    app.show(<Boundary>{ui}</Boundary>);
    return app.container.querySelector('button').title;
  }

  it.each([
    ['0.1.0', 3],
    ['7.1.0-beta.2', '7.1.0-beta.2'],
  ])("is named in a hook's error, beside the version in package.json: %s", (other, id) => {
    const { Provider } = contextOf(id);
    for (const Child of [Reader, Locating]) {
      const message = messageOf(
        <Provider value={{}}>
          <Child />
        </Provider>,
      );
      expect(message).toContain(`Provider ${other}, hook ${manifest.version}`);
      expect(message).toMatch(/^no-provider: .*singleton: true/s);
      expect(message).not.toContain('There is no');
    }
  });

  it('is named in production too', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const ui = (
      <Released value={{}}>
        <Reader />
      </Released>
    );
    expect(messageOf(ui)).toBe(
      `no-provider: A\nProvider 0.1.0, hook ${manifest.version}: share one react-service-tree`,
    );
  });

  it("is named if a provider of the hook's own version lacks the key", () => {
    const ui = (
      <Released value={{}}>
        <one.ServiceProvider services={[]}>
          <Reader />
        </one.ServiceProvider>
      </Released>
    );
    expect(messageOf(ui)).toMatch(/^missing: A.*Nothing provides A.*Provider 0\.1\.0/s);
  });

  it('is not blamed when it stands elsewhere in the page', () => {
    const ui = (
      <>
        <Released value={{}} />
        <Reader />
      </>
    );
    expect(messageOf(ui)).toContain('There is no <ServiceProvider>');
  });

  it('can find ours in the same way', () => {
    const { Consumer } = contextOf(manifest.version);
    app.show(
      <one.ServiceProvider services={[]}>
        <Consumer>{(found) => (found ? 'found' : 'not found')}</Consumer>
      </one.ServiceProvider>,
    );
    expect(app.text()).toBe('found');
  });
});
