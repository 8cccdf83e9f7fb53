/** A reload that ends while React is between a render and its commit. */
import { act } from '@testing-library/react';
import * as React from 'react';
import { flushSync } from 'react-dom';
import {
  createScope,
  given,
  parameter,
  reload,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { createNamed } from '../../support/named';
import { eventually, tick } from '../../support/probes';
import { describeModes, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const { Activity, lazy, memo, useEffect, useLayoutEffect } = React;
const [Rates, Prices] = [token('Rates'), token('Prices')];
const Id = parameter('Id');

let probes, log, onMount, sync, quick, scope, commits, hasReloaded;
beforeEach(async () => {
  ({ probes, log, onMount, sync, quick } = createNamed());
  scope = createScope([quick(Rates, [], { onMount }), sync(Prices, [Rates, Id])]);
  await scope.getAsync(Rates);
  commits = [];
  hasReloaded = false;
});

/** Notes what each commit shows, and whether that is closed. */
const Checked = memo(({ of = Rates }) => {
  const service = useService(of);
  useLayoutEffect(() => void commits.push(service.name + (service.disposals ? ' closed' : '')));
  return `${service.name};`;
});

/** Makes React yield, and reloads in the gap. */
function Slow() {
  if (!hasReloaded) reload(scope, Rates);
  hasReloaded = true;
  for (const until = performance.now() + 6; performance.now() < until; );
}
const sliced = (
  <>
    <Checked />
    <Slow />
    <Slow />
    <Checked />
  </>
);
const lent = (children) => <ServiceProvider scope={scope}>{children}</ServiceProvider>;
const lives = (names) => eventually(() => expect(probes.live()).toEqual(names));

describeApp('a reload in the middle of a render', (app) => {
  /** Either order is right, as long as no commit has both, or a closed one. */
  async function expectNoTear() {
    await app.until("Rates()';Rates()';");
    expect(commits.join()).toMatch(/^(Rates\(\),Rates\(\),)*(Rates\(\)',?)+$/);
    await lives(["Rates()'"]);
  }

  it('does not tear a transition below a mounted provider', async () => {
    const Inner = () => {
      const [isOn, setOn] = React.useState(false);
      useEffect(() => React.startTransition(() => setOn(true)), []);
      return isOn && sliced;
    };
    app.show(lent(<Inner />));
    await expectNoTear();
  });

  it('does not tear a root that mounts in a transition', async () => {
    app.transition(lent(sliced));
    await expectNoTear();
  });

  it('commits nothing closed after React has held a finished render back', async () => {
    const Late = lazy(() => tick(20).then(() => ({ default: () => null })));
    app.show(<Waiting>{lent([<Checked key={1} />, <Late key={2} />, <Checked key={3} />])}</Waiting>);
    await tick(100);
    await reload(scope, Rates);
    await expectNoTear();
  });

  it('commits nothing closed after such a render below a mounted provider', async () => {
    const Late = lazy(() => tick(20).then(() => ({ default: () => null })));
    app.show(lent(<Waiting>{[<Checked key={1} />, <Late key={2} />, <Checked key={3} />]}</Waiting>));
    await tick(100);
    await reload(scope, Rates);
    await expectNoTear();
  });

  for (const Hidden of Activity ? [Activity] : []) {
    async function reveal(first) {
      let show;
      const Inner = () => {
        const [isOn, setOn] = React.useState(false);
        show = setOn;
        return isOn && sliced;
      };
      const content = lent(<Inner />);
      app.show(<Hidden mode={first}>{content}</Hidden>);
      app.show(<Hidden mode="hidden">{content}</Hidden>);
      await eventually(() => expect(show).toBeDefined());
      await tick(20);
      React.startTransition(() => {
        show(true);
        app.update(<Hidden mode="visible">{content}</Hidden>);
      });
      await expectNoTear();
    }
    it('does not tear a transition that shows a hidden provider again', () => reveal('visible'));
    // Such a provider has run no passive effect, which is where React subscribes to a store.
    it('does not tear a transition that shows it for the first time', () => reveal('hidden'));
  }

  it('keeps two results at most for a reader that cannot commit', async () => {
    const never = new Promise(() => {});
    function Stuck() {
      if (useService(given(Id, 1, Prices)).name.includes("'")) throw never;
      return 'shown';
    }
    app.show(
      lent(
        <Waiting>
          <Stuck />
        </Waiting>,
      ),
    );
    await app.until('shown');
    for (let round = 0; round < 20; round++) await reload(scope, Rates).then(() => tick());
    await eventually(() => expect(probes.live()).toHaveLength(4));
  });
});

// React 18 commits an ordinary update that hides something about 120 ms late, and other renders overtake it.
describeApp('a reload in one render with an update that suspends', (app) => {
  const never = new Promise(() => {});
  let suspend, addReader, pages;
  function Suspending() {
    const [isOn, setOn] = React.useState(false);
    suspend = () => setOn(true);
    if (isOn) throw never;
  }
  function Added() {
    const [isOn, setOn] = React.useState(false);
    addReader = () => setOn(true);
    useLayoutEffect(() => void pages.push(app.text()));
    return isOn && <Checked />;
  }
  function Watched() {
    useService(Rates);
    useLayoutEffect(() => void pages.push(app.text()));
  }
  const boundary = (
    <React.Suspense>
      <Suspending />
    </React.Suspense>
  );
  const page = () =>
    lent(
      <>
        <Checked />
        <Watched />
        <Added />
        {boundary}
      </>,
    );
  const reloadAndSuspend = () => reload(scope, Rates).then(suspend);
  async function expectOneResultOnEachPage(last) {
    await app.until(`${last};${last};`);
    expect(pages.filter((page) => !/^([^;]+;)\1?$/.test(page))).toEqual([]);
    expect(commits.join()).not.toContain('closed');
    await lives([last]);
  }
  beforeEach(() => {
    pages = [];
    app.show(page());
  });

  it('gives a reader that an urgent update adds the same result as the others', async () => {
    await reloadAndSuspend();
    await tick(20);
    flushSync(addReader);
    await expectOneResultOnEachPage("Rates()'");
  });

  it('does so for a transition that React renders straight after', async () => {
    await reloadAndSuspend();
    React.startTransition(addReader);
    await expectOneResultOnEachPage("Rates()'");
  });

  it('moves that reader with the others if the update renders the provider too', async () => {
    await reloadAndSuspend();
    await tick(20);
    flushSync(() => {
      addReader();
      app.update(page());
    });
    await expectOneResultOnEachPage("Rates()'");
  });

  it('does so after a second reload', async () => {
    await reloadAndSuspend();
    await tick(20);
    await reload(scope, Rates);
    flushSync(addReader);
    await expectOneResultOnEachPage("Rates()''");
  });
});

describeApp('a reload in one render with an update that hides the provider', (app) => {
  it('keeps two results at most behind the fallback', async () => {
    const Never = lazy(() => new Promise(() => {}));
    const page = (isHidden) => (
      <Waiting>
        {lent(<Checked />)}
        {isHidden && <Never />}
      </Waiting>
    );
    app.show(page(false));
    await reload(scope, Rates);
    app.update(page(true));
    await eventually(() => expect(app.text()).not.toContain('Rates'));
    for (let round = 0; round < 20; round++) await reload(scope, Rates).then(() => tick());
    await eventually(() => expect(probes.live()).toHaveLength(2));
  });
});

describeModes('a reload inside act', ({ render }) => {
  it('stops the old instance after its readers have cleaned up', async () => {
    function CleansUp() {
      const rates = useService(Rates);
      useEffect(() => () => log.push('cleanup'), [rates]);
    }
    await render(lent(<CleansUp />));
    log.length = 0;
    await act(() => reload(scope, Rates));
    expect(log).toEqual(['cleanup', '-Rates()', "+Rates()'"]);
  });
});
