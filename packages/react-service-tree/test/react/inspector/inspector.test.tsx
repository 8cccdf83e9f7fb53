import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import { Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import {
  constant,
  createScope,
  decorate,
  provideAlias,
  provideClass,
  provideFactory,
  provideLatest,
  provideValue,
  ServiceProvider,
  token,
} from 'react-service-tree';
import { FloatingInspector, ServiceInspector } from 'react-service-tree/inspector';
import { expect, it, vi } from 'vitest';
import { needsFields } from '../../support/build';
import { tick } from '../../support/probes';
import { describeModes, Reader, settle } from '../../support/react';

const [Transporter, Producer, Depot] = ['Transporter', 'Producer', 'Depot'].map((name) => token(name));

const shows = (read, expected) => waitFor(() => expect(read()).toEqual(expected));
const providers = () => screen.queryAllByRole('treeitem').map((item) => item.textContent.replace('▾', ''));
const boxes = () => screen.getAllByRole('listitem').map((item) => item.getAttribute('aria-label'));
const rows = () =>
  [...screen.getByRole('table').tBodies[0].rows].map(({ cells }) =>
    [...cells].map((cell) => cell.textContent).join(' | '),
  );
const click = (role, name) => fireEvent.click(screen.getByRole(role, { name }));

describeModes('ServiceInspector', ({ render }) => {
  const inspectScope = (services) => {
    const scope = createScope(services, { name: 'App' });
    return render(<ServiceInspector scope={scope} />).then(() => scope);
  };

  it('follows the tree and its instances, explains a rebuild, and builds nothing', async () => {
    const build = vi.fn(() => 'producer');
    const company = [
      provideValue(Transporter, 'truck'),
      provideFactory(Producer, [Transporter], (by) => build(by)),
    ];
    const ui = (north, reader) => (
      <ServiceProvider name="Company" services={company}>
        {north && (
          <ServiceProvider name="<North>" services={[provideValue(Transporter, 'train')]}>
            {reader}
          </ServiceProvider>
        )}
        <ServiceInspector />
      </ServiceProvider>
    );
    const view = await render(ui(true));
    const panel = within(screen.getByRole('region', { name: 'Service inspector' }));

    click('treeitem', '<North> 1 override');
    click('checkbox', 'Show values and ids');
    expect(rows()).toEqual([
      'ProducerRebuilt for Transporter | factory  | Company | <North> | ○ unbuilt',
      'TransporterOverrides Company | value "train" | <North> | <North> | ● ready',
    ]);
    click('button', 'Producer');
    expect(view.text()).toContain(
      '<North> has its own instance, because it provides Transporter (Producer → Transporter)',
    );
    expect(boxes()).toEqual([
      'Producer, rebuilt in <North>, unbuilt',
      'Transporter, override in <North>, ready, needed by Producer',
    ]);
    expect(build).not.toHaveBeenCalled();

    await view.update(ui(true, <Reader of={Producer} />));
    await shows(() => boxes()[0], 'Producer, rebuilt in <North>, ready');
    click('tab', 'Mermaid');
    expect(panel.getByLabelText('Mermaid source').value).toContain('"#60;North#62;"');

    await view.update(ui(false));
    await shows(providers, ['Company']);
    expect(panel.getByLabelText('Mermaid source').value).toMatch(/^flowchart(?!.*North)/s);
  });

  it('shows classes as keys, constants, latest functions, aliases and defaults', async () => {
    class Editor {}
    const navigate = () => {};
    const Clock = token('Clock', { default: () => new Date() });
    const scope = await inspectScope([
      provideClass(Editor, [constant('doc-1'), Clock], { lifetime: 'singleton' }),
      provideLatest(Transporter, navigate),
      provideAlias(Depot, Editor),
    ]);
    await settle(() => scope.get(Clock));
    click('checkbox', 'Show values and ids');
    await shows(rows, [
      'Editor | singleton class Editor("doc-1") | App | App | ○ unbuilt',
      'Transporter | latest navigate() | App | App | ● ready',
      'Depot | alias → Editor | App | App | ○ unbuilt',
      'Clock | default Date | its token | App | ● ready',
    ]);
    click('button', 'Editor');
    expect(boxes().slice(1)).toEqual([
      '"doc-1", constant, needed by Editor',
      "Clock, the token's default, ready, needed by Editor",
    ]);
  });

  it('runs no getter of a value, and survives one that refuses every question', async () => {
    const get = vi.fn();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const scope = await inspectScope([
      provideValue(Depot, Object.defineProperty({}, 'secret', { get, enumerable: true })),
      provideValue(Transporter, proxy),
      provideFactory(Producer, [], () => {
        throw Object.create(null);
      }),
    ]);
    await settle(() => scope.getAsync(Producer));
    await shows(
      () => rows().map((row) => row.split(' | ', 2).join()),
      ['Producer{},factory ', 'Depot,value {secret}', 'Transporter,value object'],
    );
    expect(get).not.toHaveBeenCalled();
  });

  it('marks a cycle, and draws where it closes', async () => {
    await inspectScope([provideAlias(Depot, Producer), provideAlias(Producer, Depot)]);
    expect(providers()).toEqual(['App✕ 2']);
    expect(rows()[0]).toMatch(/cycle \(Depot → Producer → Depot\).*✕ broken$/);
    click('button', 'Depot');
    expect(boxes().at(-1)).toBe('Depot, closes a cycle, needed by Producer');
  });

  it('takes a missing dependency for an error only until a provider below supplies it', async () => {
    const scope = await inspectScope([provideAlias(Producer, Transporter)]);
    expect(rows()[0]).toMatch(/Nothing provides Transporter, which it needs.*✕ broken$/);
    await settle(() => createScope([provideValue(Transporter, 1)], { parent: scope, name: 'North' }));
    await shows(providers, ['App', 'North']);
    expect(rows()[0]).toMatch(/only providers below supply.*partial$/);
  });

  it('marks a transient whose last copy failed', async () => {
    const build = vi.fn().mockImplementationOnce(() => {
      throw new Error('Jammed');
    });
    const scope = await inspectScope([provideFactory(Depot, [], build, { lifetime: 'transient' })]);
    await settle(() => scope.getAsync(Depot));
    await shows(rows, [expect.stringMatching(/^DepotJammed.*✕ failed$/)]);
    await settle(() => scope.get(Depot));
    await shows(rows, [expect.stringMatching(/– \| ◇ transient$/)]);
  });

  it('draws what a decorator wraps, and unfolds a shared dependency once', async () => {
    await inspectScope([
      provideValue(Transporter, 1),
      provideAlias(Depot, Transporter),
      provideAlias(Producer, Depot),
      decorate(Producer, [Depot], Object),
    ]);
    click('button', 'Producer');
    expect(boxes().map((box) => box.split(', ', 2).join(' '))).toEqual([
      'Producer decorated in App',
      'Producer from App',
      'Depot from App',
      'Transporter from App',
      'Depot repeated',
    ]);
  });

  it('lists providers in page order from outside them, and other scopes last', async () => {
    const scope = createScope([], { name: 'App' });
    createScope([], { parent: scope, name: 'Loader' });
    const ui = (names) => (
      <>
        <ServiceProvider scope={scope}>
          {names.map((name) => (
            <ServiceProvider key={name} name={name} services={[]}>
              <hr />
            </ServiceProvider>
          ))}
        </ServiceProvider>
        <ServiceInspector scope={scope} />
      </>
    );
    const view = await render(ui(['B']));
    for (const names of [
      ['A', 'B', 'C'],
      ['C', 'A', 'B'],
    ]) {
      await view.update(ui(names));
      const order = needsFields('to know the order of providers on the page', {
        withFields: [...names, 'Loader'],
        without: ['Loader', 'B', 'A', 'C'],
      });
      await shows(providers, ['App', ...order]);
    }
  });

  it('records while it is hidden, and shows a provider that was asked for meanwhile', async () => {
    const scope = createScope([], { name: 'App' });
    const page = createScope([provideFactory(Depot, [], Object)], { parent: scope, name: 'Page' });
    const handle = { current: null };
    const view = await render(<ServiceInspector scope={scope} handleRef={handle} hidden />);
    expect(document.body.textContent).toBe('');
    await settle(() => page.get(Depot));
    handle.current.show(page);
    await view.update(<ServiceInspector scope={scope} handleRef={handle} />);
    expect(document.activeElement).toBe(screen.getByRole('tree'));
    expect(screen.getByRole('treeitem', { selected: true }).textContent).toBe('Page');
    click('tab', 'Timeline');
    expect(rows()).toEqual([expect.stringContaining('built | Depot | Page')]);
  });

  it('says so when its scope is disposed', async () => {
    const scope = await inspectScope([]);
    await settle(() => scope.dispose());
    await shows(() => screen.getByRole('region').textContent, 'No live scope.');
  });
});

describeModes('FloatingInspector', ({ render }) => {
  it('neither renders nor sets a timer while it is closed', async () => {
    const onRender = vi.fn();
    const inspector = (
      <Profiler id="inspector" onRender={onRender}>
        <FloatingInspector />
      </Profiler>
    );
    const ui = (name) => (
      <ServiceProvider name={name} services={[provideValue(Depot, name)]}>
        {inspector}
      </ServiceProvider>
    );
    const view = await render(ui('First'));
    click('button', 'Inspect services');
    expect(providers()).toEqual(['First']);
    fireEvent.keyDown(document.activeElement, { key: 'Escape' });
    expect(document.activeElement.textContent).toBe('Inspect services');

    onRender.mockClear();
    const timers = vi.spyOn(globalThis, 'setTimeout');
    await view.update(ui('Second'));
    expect(timers.mock.calls.filter(([, delay]) => delay > 0)).toEqual([]);
    timers.mockRestore();
    await tick(100);
    expect(onRender).not.toHaveBeenCalled();
  });

  it('starts open without taking the focus, and says when it has no provider', async () => {
    await render(<FloatingInspector defaultOpen />);
    expect(screen.getByRole('dialog').textContent).toContain('No provider is above the inspector');
    expect(document.activeElement).toBe(document.body);
  });
});

it('renders both forms on a server', () => {
  const scope = createScope([]);
  expect(renderToString(<ServiceInspector scope={scope} />)).toContain('aria-label="Service inspector"');
  expect(renderToString(<FloatingInspector />)).toContain('Inspect services');
  expect(renderToString(<FloatingInspector scope={scope} defaultOpen />)).toContain('role="dialog"');
});
