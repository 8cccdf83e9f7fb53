/** A root in a sandbox, with short names for what its tests render. */
import { afterEach, beforeAll, beforeEach, describe, expect } from 'vitest';
import { allowLogs } from './failOnConsole';
import { bundleLibrary, bundleReact, createSandbox } from './sandbox';

/** Declares a suite twice: in production, and in development with StrictMode. Each test gets a sandbox and a root. */
export function describeSandboxed(title, suite) {
  describe.each([
    ['production', false],
    ['development', true],
  ])(`${title} (%s)`, (mode, isStrict) => {
    let code;
    // React's development build captures a stack for every element, which would be much of the time.
    Error.stackTraceLimit = 1;
    beforeAll(() => {
      code = [bundleReact(mode), bundleLibrary(mode)];
    });
    beforeEach((context) => {
      allowLogs(/unstable|The above error occurred/);
      const sandbox = createSandbox(...code);
      context.app = Object.assign(createApp(sandbox, isStrict), sandbox, { mode });
    });
    afterEach(({ app }) => app.close());
    suite(mode);
  });
}

export function createApp({ React, DOM, library, clock, keyed }, isStrict) {
  const { createElement: h } = React;
  const Data = library.token('Data');
  class Catch extends React.Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render() {
      return this.state.error ? `${this.state.error.code}: ${this.state.error.hint}` : this.props.children;
    }
  }
  const container = document.createElement('div');
  const wrap = (ui) => h(isStrict ? React.StrictMode : React.Fragment, null, h(Catch, null, ui));
  const options = { onCaughtError() {} };
  const waits = [];
  let root;
  const rootOf = () => (root ??= DOM.createRoot(container, options));
  async function step(end) {
    await clock.pass(0, 0);
    await clock.pass(Math.max(Math.min(clock.next(), end) - clock.now, 0.01), 1);
  }
  const app = {
    loads: 0,
    fetch(value, ms = 30) {
      app.loads++;
      return new Promise((resolve) => waits.push(clock.set(() => resolve(value), ms)));
    },
    /** Ends every load before its time. */
    endLoads() {
      for (const { run } of waits.splice(0)) run();
    },
    load: (value, { ms, ...options } = {}) =>
      library.provideAsync(Data, [], () => app.fetch(value(), ms), { inputs: [], ...options }),
    make: (make, options) => library.provideFactory(Data, [], make, { inputs: [], ...options }),
    provide: (services, ...children) => h(library.ServiceProvider, { services }, ...children),
    waiting: (...children) => h(React.Suspense, { fallback: '…' }, ...children),
    tab: (mode, child) => h(React.Activity, { mode }, child),
    /** A component whose code takes so long to arrive. It shows nothing. */
    late: (ms) =>
      h(React.lazy(() => new Promise((resolve) => clock.set(() => resolve({ default: () => null }), ms)))),
    Show({ of = Data, view = String }) {
      return view(library.useService(of));
    },
    show: (ui) => DOM.flushSync(() => rootOf().render(wrap(ui))),
    update: (ui) => rootOf().render(wrap(ui)),
    transition: (ui) => React.startTransition(() => app.update(ui)),
    hydrate(ui, html) {
      container.innerHTML = html;
      root = DOM.hydrateRoot(container, wrap(ui), options);
    },
    close: () => root?.unmount(),
    text: () => container.textContent,
    /** Lets time pass from task to task, so that the sandbox's tasks stay short. `each` runs in between. */
    async pass(ms, each) {
      for (const end = clock.now + ms; clock.now < end; ) {
        each?.();
        await step(end);
      }
    },
    /** Returns how long it took for the text to match. */
    async until(expected, limit = 15_000) {
      const start = clock.now;
      const matches = () => (expected.test ? expected.test(app.text()) : app.text() === expected);
      while (!matches() && clock.now < start + limit) await step(Math.min(clock.now + 100, start + limit));
      if (expected.test) expect(app.text()).toMatch(expected);
      else expect(app.text()).toBe(expected);
      return clock.now - start;
    },
    /** The text, once any loop has had the time to show. */
    async result() {
      await clock.pass(10_000);
      const { loads } = app;
      await clock.pass(2000);
      expect([app.loads, loads < 200], 'the loads end').toEqual([loads, true]);
      return app.text();
    },
  };
  return Object.assign(app, { h, container, rootOf, clock, keyed, Catch, Data, reader: h(app.Show) });
}
