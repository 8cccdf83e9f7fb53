import { provideAsync, provideFactory, ServiceProvider, token } from 'react-service-tree';
import { expect, it } from 'vitest';
import { takeLogs } from '../../support/failOnConsole';
import { Reader, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const Rows = token('Rows');
const invoices = () => 'invoices';
const orders = () => 'orders';
const rowsOf = (name) => name;

/** Each bundler writes a call of an import in its own way. */
const compiled = (call) => new Function('api', `return () => ${call}`)({ invoices, orders });

describeApp('two providers that follow each other at one place', (app) => {
  const page = (create, { inputs = [], key, provide = provideFactory } = {}) => (
    <ServiceProvider key={key} services={provide(Rows, [], create, { inputs })}>
      <Waiting>
        <Reader of={Rows} />
      </Waiting>
    </ServiceProvider>
  );
  async function visit(first, second) {
    for (const [ui, text] of [
      [first, 'invoices;'],
      [second, 'orders;'],
      [first, 'invoices;'],
    ]) {
      app.show(ui);
      await app.until(text);
    }
  }

  it.each([
    ['a local function', () => invoices(), () => orders()],
    ['an import', compiled('(0, api.invoices)()'), () => orders()],
    ['an import by its name', compiled('(0, api["invoices"])()'), compiled('(0, api["orders"])()')],
    ['a load', async () => invoices(), async () => orders(), provideAsync],
  ])('are warned of, once, if only a name tells them apart: %s', async (_, first, second, provide) => {
    await visit(page(first, { provide }), page(second, { provide }));
    expect(takeLogs()).toEqual([expect.stringMatching(/Rows has a new function.*minified.*"key".*inputs/)]);
  });

  it.each([
    ['keys', page(() => invoices(), { key: 1 }), page(() => orders(), { key: 2 })],
    ['inputs', page(() => invoices(), { inputs: [invoices] }), page(() => orders(), { inputs: [orders] })],
    ['strings', page(() => rowsOf('invoices')), page(() => rowsOf('orders'))],
  ])('need no warning if their %s differ', async (_, first, second) => {
    await visit(first, second);
    expect(takeLogs()).toEqual([]);
  });

  it('keep the service if only onMount differs, as they do in production', async () => {
    const calls = [];
    const ui = (onMount) => (
      <ServiceProvider services={provideFactory(Rows, [], invoices, { onMount })}>
        <Reader of={Rows} />
      </ServiceProvider>
    );
    app.show(ui(() => void calls.push('first')));
    app.show(ui(() => void calls.push('second')));
    await app.until('invoices;');
    expect(new Set(calls)).toEqual(new Set(['first']));
  });
});
