import { fireEvent } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { createScope, reload, reset, ServiceProvider, useService } from 'react-service-tree';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Account, services } from '#docs/Account.tsx';
import { Rates, rates, usePolledRates } from '#docs/reloading.tsx';
import { Inbox, InboxBadge, inbox } from '#docs/without-suspense.tsx';
import { allowSeveralRenderers, describeModes, settle, Waiting } from '../support/react';
import { stubFetch } from './network';

const press = (view) => settle(() => fireEvent.click(view.getByRole('button')));

describeModes('reloading and resetting', ({ render }) => {
  it('polls faster than the server answers, and still gets each result', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const requests = stubFetch();
    function Ticker() {
      usePolledRates(5_000);
      return useService(Rates).dollar;
    }
    const view = await render(
      <ServiceProvider services={rates}>
        <Waiting>
          <Ticker />
        </Waiting>
      </ServiceProvider>,
    );
    await requests[0].answer({ dollar: 1 });
    for (let polls = 0; polls < 3; polls++) await settle(() => vi.advanceTimersByTime(5_000));
    expect([view.text(), requests.length]).toEqual(['1', 2]);
    await requests[1].answer({ dollar: 2 });
    expect(view.text()).toBe('2');
  });

  it("takes a user's orders away at the sign-out, and does not load them again", async () => {
    const requests = stubFetch();
    const view = await render(
      <ServiceProvider services={services}>
        <Waiting>
          <Account />
        </Waiting>
      </ServiceProvider>,
    );
    await requests[0].answer({ name: 'a' });
    await requests[1].answer(['Drifter', 'Sable']);
    expect(view.text()).toBe('Drifter, SableSign out');
    await press(view);
    await requests[2].answer();
    expect(view.text()).toBe('…');
    await requests[3].answer(null);
    expect(view.text()).toBe('Signed out');
    expect(requests.map(({ url }) => url)).toEqual(['/me', '/orders/a', '/sign-out', '/me']);
  });
});

describeModes('a badge that must not suspend', ({ render }) => {
  const badgeIn = (scope) => (
    <ServiceProvider scope={scope}>
      <InboxBadge />
    </ServiceProvider>
  );

  it('goes through a failure, a retry, a reload and a reset with no boundary above it', async () => {
    const [requests, scope] = [stubFetch(), createScope([inbox])];
    const view = await render(badgeIn(scope));
    expect(view.text()).toBe('Inbox');
    await requests[0].fail();
    expect(view.text()).toBe('Try the inbox again');
    await press(view);
    expect(view.text()).toBe('Inbox');
    await requests[1].answer({ unread: 3 });
    await settle(() => reload(scope, Inbox));
    expect(view.text()).toBe('Inbox (3)');
    await requests[2].answer({ unread: 4 });
    expect(view.text()).toBe('Inbox (4)');
    await settle(() => reset(scope, Inbox));
    expect(view.text()).toBe('Inbox');
  });

  it('is loading on a server, though the inbox was preloaded', async () => {
    allowSeveralRenderers();
    const [requests, scope] = [stubFetch(), createScope([inbox])];
    scope.getAsync(Inbox);
    await requests[0].answer({ unread: 3 });
    expect(scope.get(Inbox)).toEqual({ unread: 3 });
    expect(renderToString(badgeIn(scope))).toBe('<span>Inbox</span>');
  });
});
