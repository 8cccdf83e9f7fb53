import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  createScope,
  given,
  optional,
  parameter,
  provideClass,
  provideFactory,
  provideValue,
  token,
  useServices,
} from 'react-service-tree';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Basket, Prices } from '#docs/basket.ts';
import { Analytics, Shop, Wishlist } from '#docs/concepts.tsx';
import { borrow, DocId, Editor, editors, warmUp } from '#docs/one-per-id.tsx';
import { errorOf } from '../support/probes';
import { describeModes } from '../support/react';

const read = (path) => readFileSync(resolve(import.meta.dirname, path), 'utf8');

describeModes('concepts', ({ render }) => {
  it('gives each part of the shop the instances that the pictures show', async () => {
    const seen = {};
    function Part({ name }) {
      seen[name] = useServices({ analytics: Analytics, basket: Basket, wishlist: optional(Wishlist) });
      return null;
    }
    await render(<Shop retail={<Part name="retail" />} trade={<Part name="trade" />} />);
    const { retail, trade } = seen;
    expect([retail.basket.prices.perCar, trade.basket.prices.perCar]).toEqual([20_000, 17_000]);
    expect(trade.analytics).toBe(retail.analytics);
    expect([retail.wishlist, trade.wishlist]).toEqual([expect.any(Wishlist), undefined]);
  });
});

describe('troubleshooting', () => {
  const page = read('../../../../docs/troubleshooting.md');

  it('has a heading for each error code', () => {
    const union = /type ServiceErrorCode =([^;]+)/.exec(read('../../src/core/errors/ServiceError.ts'))[1];
    expect(page.match(/(?<=^### `)[\w-]+(?=`$)/gm)).toEqual(union.match(/[\w-]+/g));
  });

  it('shows an error as it is, with the line that leads to the page', () => {
    const shop = createScope([provideClass(Basket, [Prices])], { name: 'Shop' });
    const error = errorOf(() => createScope([], { parent: shop, name: 'Trade' }).get(Basket));
    const [start, end] = /```text\n(.*?)\n```/s.exec(page)[1].split('…');
    expect(String(error).slice(0, start.length)).toBe(start);
    expect(String(error).slice(-end.length)).toBe(end);
  });
});

describe('how long the instance of an id lives', () => {
  /** Returns the scope, and a function that lets time pass and then lists what has been disposed. */
  function start(bindings) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const disposed = [];
    const noting = (name) => ({ dispose: () => void disposed.push(name) });
    const after = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds).then(() => [...disposed]);
    return { app: createScope(bindings(noting)), after };
  }

  it('ends a short preload by itself, and a lasting one with its signal', async () => {
    const { app, after } = start(() => [editors]);
    const controller = new AbortController();
    const [warm, borrowed] = await Promise.all([warmUp(app, 'a'), borrow(app, 'b', controller.signal)]);
    await after(2_000 + 5_000);
    expect(app.get(given(DocId, 'a', Editor))).not.toBe(warm);
    await after(3_600_000);
    expect(await borrow(app, 'b', controller.signal)).toBe(borrowed);
    controller.abort();
    await after(5_000);
    expect(app.get(given(DocId, 'b', Editor))).not.toBe(borrowed);
  });

  it('does not add idle times up', async () => {
    const Preview = token('Preview');
    const { app, after } = start((noting) => [
      provideClass(Editor, [DocId], noting('editor')),
      provideFactory(Preview, [Editor], () => ({}), noting('preview')),
    ]);
    const tab = createScope([provideValue(DocId, 'a')], { parent: app });
    tab.get(Preview);
    await tab.dispose();
    expect(await after(4_999)).toEqual([]);
    expect(await after(2)).toEqual(['preview', 'editor']);
  });

  it("ends a user's idle editors at the sign-out", async () => {
    const UserId = parameter('UserId');
    const { app, after } = start((noting) => [provideClass(Editor, [DocId, UserId], noting('editor'))]);
    const session = createScope([provideValue(UserId, 'a')], { parent: app });
    const [open, closed] = [1, 2].map((id) => createScope([provideValue(DocId, id)], { parent: session }));
    for (const tab of [open, closed]) tab.get(Editor);
    await closed.dispose();
    expect(await after(1_000)).toEqual([]);
    await session.dispose();
    expect(await after(1)).toEqual(['editor', 'editor']);
  });
});
