/**
 * A fault of some Reacts, shown without the library. A transition throws, so React renders once more, together with
 * another pending update. That render suspends outside any boundary, and React commits it unfinished. The page
 * that was there is then in no tree, yet stays on screen with its effects running, even after the root has unmounted.
 * Those effects may use its services, so the library leaves them open. The model of sessions steers clear of this.
 */
import { expect, it } from 'vitest';
import { allowLogs } from '../../support/failOnConsole';
import { bundleReact, createSandbox } from '../../support/sandbox';
import { commitsHalfATree } from '../../support/sessionWorld';

async function effectsLeftRunning({ hasBoundaryAbove }) {
  const { React, DOM, clock } = createSandbox(bundleReact('production'), '');
  const { createElement: h } = React;
  const never = new Promise(() => {});
  let running = 0;

  function Page({ name }) {
    React.useEffect(() => {
      running++;
      return () => running--;
    }, []);
    if (name === 'failing') throw new Error('offline');
    if (name === 'loading') throw never;
    return h('p', null, name);
  }
  class Catch extends React.Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render = () => (this.state.error ? null : this.props.children);
  }
  let setName, setIsLoading;
  function App() {
    const [name, set] = React.useState('first');
    const [isLoading, setLoading] = React.useState(false);
    [setName, setIsLoading] = [set, setLoading];
    const shown = isLoading ? 'loading' : name;
    const page = h(Catch, null, h(Page, { key: shown, name: shown }));
    return hasBoundaryAbove ? h(React.Suspense, { fallback: null }, page) : page;
  }

  const container = document.createElement('div');
  const root = DOM.createRoot(container, { onCaughtError() {}, onRecoverableError() {} });
  root.render(h(App));
  await clock.pass(100);
  setIsLoading(true);
  React.startTransition(() => setName('failing'));
  await clock.pass(1000);
  const isOnScreen = container.textContent === 'first';
  root.unmount();
  await clock.pass(1000);
  return { isOnScreen, running, React };
}

it('loses a page, with none of its cleanups, on just the Reacts that the model spares', async () => {
  allowLogs(/offline/);
  const { isOnScreen, running, React } = await effectsLeftRunning({ hasBoundaryAbove: false });
  expect({ isOnScreen, running }).toEqual({ isOnScreen: true, running: commitsHalfATree(React) ? 1 : 0 });
});

it('loses none below a Suspense boundary', async () => {
  allowLogs(/offline/);
  expect((await effectsLeftRunning({ hasBoundaryAbove: true })).running).toBe(0);
});
