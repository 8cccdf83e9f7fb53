import { fireEvent } from '@testing-library/react';
import { Profiler } from 'react';
import { MemoryRouter, Route, Routes } from 'react-router';
import { provideValue, ServiceProvider } from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { Garage, garage, Park } from '#docs/mobx.tsx';
import { Drafts, editors, Tabs, useEditor } from '#docs/one-per-id.tsx';
import { Rates, WithRates } from '#docs/reloading.tsx';
import { AddCar, Cart, Showroom } from '#docs/stores.tsx';
import { Quote, QuotePage } from '#docs/values-from-hooks.tsx';
import * as withContext from '#docs/withContext.tsx';
import * as withServices from '#docs/withServices.tsx';
import { describeModes, Reader, settle, Waiting } from '../support/react';
import { stubFetch } from './network';

describeModes('guides', ({ render }) => {
  it('gives each subtree a zustand store, and renders only for the selection', async () => {
    const [carts, onRender] = [[], vi.fn()];
    const view = await render(
      ['left', 'right'].map((side) => (
        <Showroom key={side}>
          <Profiler id={side} onRender={onRender}>
            <AddCar />
          </Profiler>
          <Reader of={Cart} seen={carts} />
        </Showroom>
      )),
    );
    const buttons = view.getAllByRole('button');
    fireEvent.click(buttons[0]);
    expect(buttons.map((button) => button.textContent)).toEqual(['1 cars, 0 vans', '0 cars, 0 vans']);
    onRender.mockClear();
    await settle(() => carts[0].setState({ note: 'red' }));
    expect(onRender).not.toHaveBeenCalled();
  });

  it('follows a MobX store, and ends its reaction with the provider', async () => {
    const stores = [];
    const view = await render(
      <ServiceProvider services={garage}>
        <Park />
        <Reader of={Garage} seen={stores} />
      </ServiceProvider>,
    );
    fireEvent.click(view.getByRole('button'));
    expect([view.getByRole('button').textContent, document.title]).toEqual(['1 parked', '1 parked']);
    await view.unmount();
    stores[0].park();
    expect(document.title).toBe('1 parked');
  });

  it('rebuilds for a changed value, and not for a new callback or an equal object', async () => {
    const [quotes, sent] = [[], []];
    const page = (currency, tag) => {
      const element = (
        <QuotePage locale="en" currency={currency} onSend={(text) => sent.push(`${tag} ${text}`)}>
          <Reader of={Quote} seen={quotes} />
        </QuotePage>
      );
      return (
        <MemoryRouter initialEntries={['/Drifter']}>
          <Routes>
            <Route path=":model" element={element} />
          </Routes>
        </MemoryRouter>
      );
    };
    const view = await render(page('EUR', 'first'));
    await view.update(page('EUR', 'second'));
    expect(quotes).toHaveLength(1);
    quotes[0].send(5);
    await view.update(page('USD', 'third'));
    quotes[1].send(6);
    expect(sent).toEqual(['second Drifter: €5.00', 'third Drifter: $6.00']);
  });

  it('reloads a service, and shows the old one meanwhile', async () => {
    const requests = stubFetch();
    const view = await render(
      <WithRates>
        <Waiting>
          <Reader of={Rates} />
        </Waiting>
      </WithRates>,
    );
    const state = () => [view.text(), view.getByRole('button').disabled];
    await requests[0].answer({ name: 'old' });
    await settle(() => fireEvent.click(view.getByRole('button')));
    expect(state()).toEqual(['Reloadold;', true]);
    await requests[1].answer({ name: 'new' });
    expect(state()).toEqual(['Reloadnew;', false]);
    expect(requests).toHaveLength(2);
  });

  it('gives each tab an editor, and saves it when the tab closes', async () => {
    const drafts = new Drafts();
    const page = (ids) => (
      <ServiceProvider services={provideValue(Drafts, drafts)}>
        <Tabs ids={ids} />
      </ServiceProvider>
    );
    const view = await render(page(['a', 'b']));
    fireEvent.change(view.getByLabelText('a'), { target: { value: 'of a' } });
    fireEvent.change(view.getByLabelText('b'), { target: { value: 'of b' } });
    await view.update(page(['b']));
    expect([...drafts]).toEqual([['a', 'of a']]);
    await view.update(page(['a', 'b']));
    expect(view.getAllByRole('textbox').map(({ value }) => value)).toEqual(['of a', 'of b']);
  });

  it('shares an editor between components that ask for one id', async () => {
    const [drafts, seen] = [new Drafts(), new Set()];
    const Uses = ({ id }) => void seen.add(useEditor(id));
    const view = await render(
      <ServiceProvider services={[provideValue(Drafts, drafts), editors]}>
        <Uses id="a" />
        <Uses id="b" />
        <Uses id="a" />
      </ServiceProvider>,
    );
    expect(seen.size).toBe(2);
    await view.unmount();
    expect([...drafts.keys()]).toEqual(['a', 'b']);
  });

  it.each([
    ['context', withContext],
    ['services', withServices],
  ])('connects one chat at a time with %s', async (_, { ChatProvider, useChat }) => {
    const chats = new Set();
    const Uses = () => void chats.add(useChat());
    const online = () => [...chats].filter((chat) => chat.isOnline).map((chat) => chat.user);
    const page = (user) => (
      <withContext.UserContext value={user}>
        <ChatProvider>
          <Uses />
        </ChatProvider>
      </withContext.UserContext>
    );
    const view = await render(page('a'));
    expect(online()).toEqual(['a']);
    await view.update(page('b'));
    expect(online()).toEqual(['b']);
    await view.unmount();
    expect(online()).toEqual([]);
  });
});
