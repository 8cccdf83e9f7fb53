import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import {
  createScope,
  decorate,
  given,
  onDemand,
  parameter,
  provideAsync,
  provideFactory,
  provideValue,
  reload,
  ServiceProvider,
  token,
} from 'react-service-tree';
import { explain, inspect, ServiceInspector } from 'react-service-tree/inspector';
import { expect, it, vi } from 'vitest';
import { createLoader } from '../../support/probes';
import { describeModes, Reader, settle, Waiting } from '../../support/react';

const [Api, Editor, Outline, Rates, Quote] = 'Api Editor Outline Rates Quote'
  .split(' ')
  .map((name) => token(name));
const DocId = parameter('DocId', { keepFor: 600_000 });
const disposable = (name = 'service') => ({ name: 'service', from: name, [Symbol.dispose]() {} });

const shows = (read, expected) => waitFor(() => expect(read()).toEqual(expected));
const click = (role, name) => fireEvent.click(screen.getByRole(role, { name }));
const tidy = (text) => text.replace(/#\d+/g, '#').replace(/ [\d.]+ m?s/, '');
const rows = (from = 0) =>
  [...document.querySelectorAll('tbody tr')].map(({ cells }) =>
    tidy(
      [...cells]
        .slice(from)
        .map((cell) => cell.textContent)
        .join(' | '),
    ),
  );
const events = () =>
  rows(1)
    .map((row) => row.slice(2))
    .reverse();
const items = (name) =>
  within(screen.getByRole('list', { name }))
    .getAllByRole('listitem')
    .map((item) => tidy(item.textContent));

function pick(name) {
  click('tab', 'Instance');
  fireEvent.change(screen.getByRole('combobox'), {
    target: { value: screen.getByRole('option', { name }).value },
  });
}

async function expectEvents(...expected) {
  await shows(events, expected);
  click('button', 'Clear');
}

const app = (services, children) => (
  <ServiceProvider name="App" services={services}>
    <Waiting>{children}</Waiting>
    <ServiceInspector />
  </ServiceProvider>
);

describeModes('the inspector and services per id', ({ render }) => {
  const editors = [
    provideValue(Api, 'api'),
    provideFactory(Editor, [Api, DocId], (_, id) => disposable(id)),
    provideFactory(Outline, [Editor], disposable),
  ];
  const tab = (id) => (
    <ServiceProvider name="Tab" services={provideValue(DocId, id)}>
      <Reader of={Outline} />
    </ServiceProvider>
  );

  it('lists each instance, in use or idle, and shows no id until asked', async () => {
    const view = await render(app(editors, [<Reader key="a" of={given(DocId, 'secret-a', Editor)} />]));
    await view.update(app(editors, tab('secret-b')));
    await shows(rows, [
      'Api | value string | App | App | ● ready',
      'EditorIds: 1 idle, 1 in use | factory  | App | – | ◈ per id',
      'OutlineIds: 1 in use | factory disposable | App | – | ◈ per id',
    ]);
    expect(screen.getByRole('button', { name: '0 errors' })).toBeTruthy();
    pick('Editor');
    expect(items('Instances per id')).toEqual([
      'DocId # idle, in App ● ready',
      'DocId # in use, in App ● ready',
    ]);
    for (const provider of ['App', 'Tab']) {
      click('treeitem', provider);
      for (const name of ['Services', 'Graph', 'Timeline', 'Mermaid', 'Instance']) {
        click('tab', name);
        expect(view.container.innerHTML).not.toContain('secret-');
      }
    }

    click('button', 'Show values');
    expect(screen.getByRole('list', { name: 'Value' }).textContent).toContain('from: "secret-b"');
    expect(items('Services that depend on it')).toEqual(['Outline for DocId "secret-b" in App ● ready']);
    click('button', 'DocId "secret-a"');
    expect(screen.getByRole('list', { name: 'Value' }).textContent).toContain('from: "secret-a"');
    expect(view.text()).toContain('No service depends on it.');
    pick('Api');
    expect(items('Services that depend on it')).toHaveLength(2);
  });

  it('has one entry in the timeline for each instance, and none for those who share it', async () => {
    const view = await render(app(editors));
    click('tab', 'Timeline');
    const readers = ['a1', 'a2', 'b1'].map((key) => <Reader key={key} of={given(DocId, key[0], Editor)} />);
    await view.update(app(editors, readers));
    click('checkbox', 'Show values and ids');
    await expectEvents(
      'built | Editor for DocId "a" | App | First use',
      'built | Editor for DocId "b" | App | First use',
    );
    await view.update(app([provideValue(Api, 'new'), editors.slice(1)], readers.slice(0, 2)));
    await shows(
      () => events().sort(),
      [
        'built | Editor for DocId "a" | App | Api changed',
        'changed | Api | App | A new value"api" → "new"',
        'disposed | Editor for DocId "a" | App | Its binding or a dependency changed',
        'disposed | Editor for DocId "b" | App | Its binding or a dependency changed',
      ],
    );
  });

  it('takes only a missing id for no fault, in its data too', async () => {
    const scope = createScope(
      [
        editors,
        provideFactory(Quote, [DocId, Rates], Object),
        provideFactory(token('Pinned'), [given(DocId, 'secret', Editor), onDemand(Api)], Object),
      ],
      { name: 'App' },
    );
    const child = createScope([provideValue(DocId, 'secret')], { parent: scope, name: 'Tab' });
    child.get(Editor);
    expect(inspect(scope).bindings.map(({ problem }) => problem)).toEqual([
      undefined,
      undefined,
      undefined,
      'Nothing provides Rates, which it needs',
      undefined,
    ]);
    for (const asker of [scope, child])
      expect(explain(asker, Outline).summary).toContain('one instance for each DocId');
    expect(explain(child, Editor).livesIn).toBe('App');
    expect(JSON.stringify([inspect(scope), explain(child, Editor)])).not.toContain('secret');

    await render(<ServiceInspector scope={scope} />);
    click('button', 'Pinned');
    expect(
      screen.getAllByRole('listitem').map((box) => box.title.replace(/, (from|query|a param|needed).*/, '')),
    ).toEqual(['Pinned', 'given(DocId, Editor)', 'Editor', 'Api', 'DocId', 'onDemand(Api)', 'Api']);
  });

  it("reloads one id's instance, through its decorator, and leaves the others", async () => {
    const load = vi.fn(async (id) => disposable(id));
    const services = [
      provideAsync(Editor, [DocId], load),
      decorate(Editor, [], (inner) => ({ name: inner.from })),
    ];
    await render(
      app(
        services,
        ['a', 'b'].map((id) => <Reader key={id} of={given(DocId, id, Editor)} />),
      ),
    );
    pick('Editor');
    click('checkbox', 'Show values and ids');
    await shows(
      () => items('Instances per id'),
      ['DocId "a" in use, in App ● ready', 'DocId "b" in use, in App ● ready'],
    );
    click('button', 'DocId "b"');
    await settle(() => click('button', 'Reload'));
    await shows(() => screen.getByRole('status').textContent, 'Done.');
    expect(load.mock.calls).toEqual([['a'], ['b'], ['b']]);
    await shows(() => screen.getByRole('button', { current: true }).textContent, 'DocId "b"');
    await shows(
      () => items('Instances per id'),
      ['DocId "a" in use, in App ● ready', 'DocId "b" in use, in App ● ready'],
    );
  });
});

describeModes("the inspector's timeline", ({ render }) => {
  it('has a reload that succeeds, one that fails, one that is overtaken and one with an equal result', async () => {
    let rate;
    const loader = createLoader(() => disposable(rate));
    const equals = (a, b) => a.from === b.from;
    const scope = createScope(
      [provideAsync(Rates, [], loader.load, { equals }), provideFactory(Quote, [Rates], disposable)],
      { name: 'App' },
    );
    function answer(from) {
      rate = from;
      return settle(loader.loads.at(-1).resolve);
    }
    const start = () => settle(() => reload(scope, Rates).catch(() => {}));
    await settle(() => scope.getAsync(Quote));
    await answer(1);
    await render(<ServiceInspector scope={scope} />);
    click('tab', 'Timeline');

    await start();
    await expectEvents(
      'reloading | Rates | App | Asked to reload',
      'loading | Rates | App | For a reload of Rates',
    );
    await answer(2);
    await expectEvents(
      'reloaded | Rates | App | Asked to reload',
      'loaded | Rates | App | For a reload of Rates',
      'built | Quote | App | For a reload of Rates',
      'disposed | Quote | App | A reload replaced it',
      'disposed | Rates | App | A reload replaced it',
    );
    await start();
    await settle(() => loader.loads.at(-1).reject(new Error('Offline')));
    await expectEvents(
      'failed | Rates | App | Asked to reloadOffline',
      'failed | Rates | App | For a reload of RatesOffline',
    );
    await start();
    await start();
    await answer(2);
    await expectEvents(
      'aborted | Rates | App | A later reload took its place',
      'aborted | Rates | App | Its reload did not use it',
      'reloaded | Rates | App | Nothing was replaced: the result was equal, or its binding changed',
      'loaded | Rates | App | For a reload of Rates',
      'disposed | Rates | App | Its reload did not use it',
    );
  });

  it('has onMount starting and stopping, also for a value and for what started before it opened', async () => {
    const onMount = () => () => {};
    const old = provideFactory(Api, [], disposable, { onMount });
    const view = await render(app(old, <Reader of={Api} />));
    click('tab', 'Timeline');
    click('button', 'Clear');
    await view.update(app(provideValue(Api, 'api', { onMount }), <Reader of={Api} />));
    await expectEvents(
      'changed | Api | App | Was factory disposable, now a value',
      'stopped | Api | App | Its onMount was cleaned up',
      'started | Api | App | Its onMount ran',
      'disposed | Api | App | Its binding changed',
    );
  });
});
