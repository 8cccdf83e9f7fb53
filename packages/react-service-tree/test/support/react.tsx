import { act, render as renderInDom } from '@testing-library/react';
import { Component, Fragment, StrictMode, Suspense, useEffect } from 'react';
import { useService } from 'react-service-tree';
import { describe, expect } from 'vitest';
import { allowLogs } from './failOnConsole';
import { tick } from './probes';

/** Runs `change` in `act`, and lets the promises and disposals that follow from it finish. */
export const settle = (change = () => {}) =>
  act(async () => {
    change();
    await tick();
  });

/** Declares a suite twice: with and without StrictMode. */
export function describeModes(title, suite) {
  for (const [mode, Mode] of [
    ['plain', Fragment],
    ['StrictMode', StrictMode],
  ]) {
    const render = async (ui) => {
      const view = renderInDom(null);
      const update = (next) => settle(() => view.rerender(<Mode>{next}</Mode>));
      await update(ui);
      return {
        ...view,
        update,
        text: () => visibleText(view.container),
        unmount: () => settle(view.unmount),
      };
    };
    describe(`${title} (${mode})`, () => suite({ render, Mode, strict: Mode === StrictMode }));
  }
}

export function visibleText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  return node.style?.display === 'none' ? '' : [...node.childNodes].map(visibleText).join('');
}

/** Shows a probe's name, reports each committed one to `seen`, and fails if it ever holds a disposed one. */
export function Reader({ of, seen }) {
  const service = useService(of);
  const expectLive = () => void expect(service?.disposals ?? 0, `${service?.name} is disposed`).toBe(0);
  expectLive();
  useEffect(() => {
    if (seen && !seen.includes(service)) seen.push(service);
    expectLive();
    return expectLive;
  });
  return <i>{`${service?.name ?? service};`}</i>;
}

export const Waiting = ({ children }) => <Suspense fallback="…">{children}</Suspense>;

const never = new Promise(() => {});
/** Suspends for good. */
export const Stuck = () => {
  throw never;
};

export class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    const { error } = this.state;
    if (!error) return this.props.children;
    const reset = () => {
      this.props.onReset?.(error);
      this.setState({ error: undefined });
    };
    return (
      <button type="button" title={error.message} onClick={reset}>
        {`${error.code ?? error.message}: ${error.path?.join('>')};`}
      </button>
    );
  }
}

/** React logs every error that reaches a boundary. */
export const allowCaughtErrors = () => allowLogs(/ServiceError|The above error occurred/);

/** One process runs several of React's renderers, one after the other. React notices and warns. */
export const allowSeveralRenderers = () =>
  allowLogs(/multiple renderers concurrently rendering the same context provider/);
