/** A reload renders the readers of what it has replaced, and disturbs nothing else. */
import { lazy, memo, startTransition, useEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import {
  createScope,
  given,
  parameter,
  provideValue,
  reload,
  ServiceProvider,
  token,
  useLocator,
  useReload,
  useService,
} from 'react-service-tree';
import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { itNeedsFields, SUSPENSE_ABOVE } from '../../support/build';
import { allowLogs } from '../../support/failOnConsole';
import { hosts, Slow } from '../../support/hosts';
import { createNamed } from '../../support/named';
import { createGate, eventually, tick } from '../../support/probes';
import { allowSeveralRenderers, Reader, visibleText, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [Rates, Doc, Other, Theme] = ['Rates', 'Doc', 'Other', 'Theme'].map((name) => token(name));
const Id = parameter('Id');

let probes, sync, quick, renders;
beforeEach(() => {
  ({ probes, sync, quick } = createNamed());
  renders = [];
});

const Counted = memo(({ of, name }) => {
  renders.push(name);
  return `${useService(of).name};`;
});
const Locating = memo(() => {
  renders.push('locating');
  useLocator();
});

for (const [where, hostOf] of hosts) {
  describeApp(`a reload in ${where}`, (app, { strict }) => {
    /** Who renders from the start of a reload until its old instance has been disposed. */
    async function renderedBy(locator, query) {
      const old = locator.get(query);
      renders.length = 0;
      await reload(locator, query);
      await eventually(() => expect(old.disposals).toBe(1));
      return [...new Set(renders)];
    }

    it('renders neither a reader of another service nor a caller of useLocator', async () => {
      const Host = hostOf([quick(Rates, []), quick(Other, []), sync(Theme, [])]);
      app.show(
        <Host>
          <Locating />
          <Waiting>
            <Counted name="rates" of={Rates} />
            <Counted name="other" of={Other} />
            <ServiceProvider services={sync(Doc, [Theme])}>
              <Locating />
              <Counted name="below" of={Doc} />
            </ServiceProvider>
          </Waiting>
        </Host>,
      );
      await app.until('Rates();Other();Doc(Theme());');
      expect(await renderedBy(Host.locator, Rates)).toEqual(['rates']);
    });

    itNeedsFields(SUSPENSE_ABOVE)("renders only the readers of a subtree's own instance", async () => {
      const Host = hostOf([provideValue(Theme, 'light'), quick(Rates, [Theme]), sync(Other, [])]);
      let subtree;
      function KeepLocator() {
        subtree = useLocator();
      }
      app.show(
        <Host>
          <Waiting>
            <Counted name="outside" of={Rates} />
            <ServiceProvider services={provideValue(Theme, 'dark')}>
              <KeepLocator />
              <Counted name="inside" of={Rates} />
              <Counted name="other" of={Other} />
            </ServiceProvider>
          </Waiting>
        </Host>,
      );
      await app.until('Rates(light);Rates(dark);Other();');
      expect(await renderedBy(subtree, Rates)).toEqual(['inside']);
    });

    it('takes a few renders for each of 150 rows that reload their own ids in turn', async () => {
      const ids = [...Array(150).keys()];
      const reloads = [];
      const Row = memo(({ id }) => {
        renders.push(id);
        reloads[id] = useReload(given(Id, id, Doc)).reload;
        return `${useService(given(Id, id, Doc)).name};`;
      });
      const Host = hostOf([quick(Doc, [Id])]);
      app.show(<Host />);
      await Promise.all(ids.map((id) => Host.locator.getAsync(given(Id, id, Doc))));
      app.show(
        <Host>
          {ids.map((id) => (
            <Row key={id} id={id} />
          ))}
        </Host>,
      );
      renders.length = 0;
      for (const id of ids) await reloads[id]().then(() => tick());
      await app.until(ids.map((id) => `Doc(${id})';`).join(''));
      // One as the reload starts, one as it ends, one for the new instance, and one to spare.
      expect(renders.length).toBeLessThanOrEqual(ids.length * 4 * (strict ? 2 : 1));
    });
  });
}

describeApp('a transition that has not read what is reloaded', (app, { strict }) => {
  const SLICES = 8;
  let scope;
  beforeEach(async () => {
    scope = createScope([quick(Rates, []), quick(Other, [])]);
    await Promise.all([scope.getAsync(Rates), scope.getAsync(Other)]);
  });

  /** A page that reads `Other`, and reloads the rates of `target` between any two of its slices. */
  function slicedPage(target) {
    let reloads = 0;
    function onRender() {
      renders.push('slice');
      if (reloads++ < 3 * SLICES) queueMicrotask(() => reload(target, Rates));
    }
    const slices = [...Array(SLICES).keys()].map((key) => <Slow key={key} onRender={onRender} />);
    return [<Reader key="reader" of={Other} />, slices];
  }
  function Later({ children }) {
    const [isOn, setOn] = useState(false);
    useEffect(() => startTransition(() => setOn(true)), []);
    return isOn && children;
  }
  async function expectOnePass() {
    await eventually(() => expect(app.text()).toContain('Other();'));
    expect(probes.built.length).toBeGreaterThan(4);
    expect(renders.filter((name) => name === 'slice')).toHaveLength(SLICES * (strict ? 2 : 1));
  }

  it('is not restarted by reloads in another tree', async () => {
    const elsewhere = createScope([quick(Rates, [])]);
    await elsewhere.getAsync(Rates);
    app.show(
      <ServiceProvider scope={scope}>
        <Later>{slicedPage(elsewhere)}</Later>
      </ServiceProvider>,
    );
    await expectOnePass();
  });

  it('is not restarted by reloads in its own tree', async () => {
    app.show(
      <ServiceProvider scope={scope}>
        <Later>{slicedPage(scope)}</Later>
      </ServiceProvider>,
    );
    await expectOnePass();
  });

  it('is not restarted by reloads that a mounted component beside it reads', async () => {
    app.show(
      <ServiceProvider scope={scope}>
        <Counted name="beside" of={Rates} />
        <Later>{slicedPage(scope)}</Later>
      </ServiceProvider>,
    );
    await expectOnePass();
    await app.until(`${scope.get(Rates).name};Other();`);
  });

  it('is not restarted while it mounts the provider', async () => {
    app.transition(<ServiceProvider scope={scope}>{slicedPage(scope)}</ServiceProvider>);
    await expectOnePass();
  });
});

describeApp('a reload above a boundary that has not hydrated', (_, { Mode }) => {
  /** Hydrates all but a section, whose code has yet to arrive, and reloads the rates. */
  async function reloadBeforeHydration(propsOf, sectionReads) {
    allowSeveralRenderers();
    const bindings = [quick(Rates, []), sync(Other, [])];
    let locator, isHydrated;
    function Header() {
      const own = useLocator();
      useEffect(() => {
        locator = own;
      });
      return <Reader of={Rates} />;
    }
    function Section() {
      useEffect(() => {
        isHydrated = true;
      });
      return <section>{`${useService(sectionReads).name};`}</section>;
    }
    const page = (props, Content) => (
      <Mode>
        <ServiceProvider {...props}>
          <Waiting>
            <Header />
          </Waiting>
          <Waiting>
            <Content />
          </Waiting>
        </ServiceProvider>
      </Mode>
    );
    const container = document.createElement('div');
    const services = [provideValue(Rates, { name: 'Rates()' }), provideValue(Other, { name: 'Other()' })];
    container.innerHTML = renderToString(page({ services }, Section));
    const fromServer = container.querySelector('section');

    const code = createGate();
    const Lazy = lazy(() => code.promise);
    const errors = [];
    const root = hydrateRoot(container, page(propsOf(bindings), Lazy), {
      onRecoverableError: (error) => errors.push(error),
    });
    onTestFinished(() => root.unmount());
    await eventually(() => expect(locator).toBeDefined());
    await reload(locator, Rates);
    await eventually(() => expect(visibleText(container)).toContain("Rates()';"));
    async function hydrateSection() {
      code.open({ default: Section });
      await eventually(() => expect(isHydrated).toBe(true));
    }
    return { container, fromServer, errors, hydrateSection };
  }

  for (const [where, propsOf] of [
    ['a provider', (services) => ({ services })],
    ['a lent scope', (services) => ({ scope: createScope(services) })],
  ]) {
    it(`keeps the server's HTML in ${where}`, async () => {
      const { container, fromServer, errors, hydrateSection } = await reloadBeforeHydration(propsOf, Other);
      expect(visibleText(container)).toBe("Rates()';Other();");
      await hydrateSection();
      expect(container.querySelector('section')).toBe(fromServer);
      expect(errors).toEqual([]);
    });

    it(`gives it the new result in ${where}, if it reads that service`, async () => {
      // The server's text is of the old result, which React 18 reports as it replaces it.
      allowLogs(/did not match|does not match|hydrat/i);
      const { container, hydrateSection } = await reloadBeforeHydration(propsOf, Rates);
      await hydrateSection();
      await eventually(() => expect(visibleText(container)).toBe("Rates()';Rates()';"));
    });
  }
});
