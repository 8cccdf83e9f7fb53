import { fireEvent } from '@testing-library/react';
import { expect, it } from 'vitest';
import ShopApp from '#docs/App.tsx';
import { LiveShop } from '#docs/LiveShop.tsx';
import { company, north, Producer, south } from '#docs/lookup.tsx';
import { App } from '#docs/README.tsx';

import { Inbox, Session } from '#docs/session.tsx';
import { TradeShop } from '#docs/TradeShop.tsx';
import { describeModes, Reader } from '../support/react';
import { stubFetch, stubSockets } from './network';
import '#docs/LiveShop.test.tsx';

describeModes('the README', ({ render }) => {
  it('delivers by truck and by train', async () => {
    const { container } = await render(<App />);
    const lines = [...container.querySelectorAll('p')].map((line) => line.textContent);
    expect(lines).toEqual(['7 cars by truck', '7 cars by train']);
  });

  it("opens a session's socket on first use, and closes it with the session", async () => {
    const urls = stubSockets();
    const page = (user, isUsed = true) => <Session user={user}>{isUsed && <Reader of={Inbox} />}</Session>;
    const view = await render(page('a', false));
    expect(urls()).toEqual([]);
    await view.update(page('a'));
    expect(urls()).toEqual(['/inbox/a']);
    await view.update(page('b'));
    expect(urls()).toEqual(['/inbox/b']);
    await view.update(null);
    expect(urls()).toEqual([]);
  });
});

describeModes('getting started', ({ render }) => {
  it('shares one basket', async () => {
    const view = await render(<ShopApp />);
    fireEvent.click(view.getAllByRole('button')[0]);
    expect(view.text()).toBe('Add a car (€20000)Add a car (€20000)');
  });

  it('gives the subtree with other prices its own basket', async () => {
    const view = await render(<TradeShop />);
    fireEvent.click(view.getAllByRole('button')[1]);
    expect(view.text()).toBe('Add a car (€0)Add a car (€17000)');
  });

  it('loads the prices once, and guards a full basket while it is mounted', async () => {
    const requests = stubFetch();
    const mayLeave = () => window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    const view = await render(<LiveShop />);
    expect(view.text()).toBe('Loading prices…');
    await requests[0].answer({ perCar: 21_000 });
    expect(mayLeave()).toBe(true);
    fireEvent.click(view.getByRole('button'));
    expect([view.text(), mayLeave(), requests.length]).toEqual(['Add a car (€21000)', false, 1]);
    await view.unmount();
    expect(mayLeave()).toBe(true);
  });
});

it('shares a producer until its transporter is overridden', () => {
  expect(company.get(Producer)).toEqual({ transporter: 'truck' });
  expect(south.get(Producer)).toBe(company.get(Producer));
  expect(north.get(Producer)).toEqual({ transporter: 'train' });
});
