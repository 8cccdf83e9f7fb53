/** Preact stands for any renderer without React's fibers. */
import { render } from 'preact';
import { renderToStringAsync } from 'preact-render-to-string';
import { Component, Suspense } from 'react';
import { provideAsync, ServiceProvider, token, useService } from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { allowLogs } from '../support/failOnConsole';
import { eventually, tick } from '../support/probes';

const Profile = token('Profile');
const Name = () => <p>{useService(Profile)}</p>;

it('lets nothing cross from one request to another', async () => {
  let requests = 0;
  const services = provideAsync(Profile, [], async () => `user ${++requests}`);
  const respond = async () => {
    const html = await renderToStringAsync(
      <Suspense>
        <ServiceProvider services={services}>
          <Name />
        </ServiceProvider>
      </Suspense>,
    );
    return /user \d+/.exec(html)[0];
  };
  const pages = [
    await respond(),
    await respond(),
    ...(await Promise.all(Array.from({ length: 20 }, respond))),
  ];
  expect(pages).toEqual(pages.map((_, index) => `user ${index + 1}`));
});

class Boundary extends Component {
  static getDerivedStateFromError = (error) => ({ error });
  render = () => this.state.error?.code ?? this.props.children;
}

it('loads once with Suspense inside the provider', async () => {
  const load = vi.fn(() => tick(5).then(() => 'ann'));
  const container = document.createElement('div');
  render(
    <ServiceProvider services={provideAsync(Profile, [], load)}>
      <Suspense>
        <Name />
      </Suspense>
    </ServiceProvider>,
    container,
  );
  await eventually(() => expect(container.textContent).toBe('ann'));
  expect(load).toHaveBeenCalledOnce();
});

it('ends a loop in an error', async () => {
  allowLogs(/is rebuilt on every render/);
  const container = document.createElement('div');
  const Page = () => (
    <ServiceProvider services={provideAsync(Profile, [], () => tick(1))}>
      <Name />
    </ServiceProvider>
  );
  render(
    <Boundary>
      <Suspense fallback="…">
        <Page />
      </Suspense>
    </Boundary>,
    container,
  );
  await eventually(() => expect(container.textContent).toBe('unstable'));
});
