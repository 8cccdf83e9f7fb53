import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fireEvent } from '@testing-library/react';
import { asFunction, createContainer } from 'awilix';
import { createScope, provideValue, ServiceProvider } from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { Player } from '#docs/audio.tsx';
import * as config from '#docs/config.tsx';
import { Repository, start } from '#docs/customers.ts';
import { after, before, Depot, Planner } from '#docs/migration.ts';
import { Clock, NightShift, Transporter } from '#docs/night.tsx';
import { PluginHost, plugin } from '#docs/plugins.tsx';
import { createProbes } from '../support/probes';
import { describeModes, Reader, settle } from '../support/react';
import '#docs/orders.test.ts';
import '#docs/currency.test.tsx';
import '#docs/plant.test.tsx';

describeModes('recipes', ({ render }) => {
  it('builds an audio engine once, on first use, and swaps it', async () => {
    const log = [];
    const engine = (name) =>
      class {
        built = log.push(`build ${name}`);
        play = (sound) => log.push(`${name} ${sound}`);
      };
    const view = await render(<Player Engine={engine('speakers')} />);
    const honk = () => fireEvent.click(view.getByRole('button'));
    expect(log).toEqual([]);
    honk();
    honk();
    await view.update(<Player Engine={engine('silence')} />);
    honk();
    expect(log).toEqual([
      'build speakers',
      'speakers horn',
      'speakers horn',
      'build silence',
      'silence horn',
    ]);
  });

  it('changes a service at night', async () => {
    const clock = createStore(() => ({ hour: 12 }));
    const view = await render(
      <ServiceProvider services={[provideValue(Clock, clock), provideValue(Transporter, 'truck')]}>
        <NightShift>
          <Reader of={Transporter} />
        </NightShift>
      </ServiceProvider>,
    );
    expect(view.text()).toBe('truck;');
    await settle(() => clock.setState({ hour: 23 }));
    expect(view.text()).toBe('train;');
  });

  it('starts plug-ins in order and stops them in reverse', async () => {
    const log = [];
    const logging = (name) => plugin(name, () => log.push(`+${name}`) && (() => log.push(`-${name}`)));
    const view = await render(
      <ServiceProvider services={[logging('b'), logging('a')]}>
        <ServiceProvider services={[logging('c')]}>
          <PluginHost />
        </ServiceProvider>
      </ServiceProvider>,
    );
    await view.unmount();
    expect(log.slice(-6)).toEqual(['+b', '+a', '+c', '-c', '-a', '-b']);
  });
});

it.each([
  ['empty', 0],
  ['sample', 2],
])('chooses the %s repository by a config file', async (repository, count) => {
  const folder = mkdtempSync(join(tmpdir(), 'recipe-'));
  writeFileSync(join(folder, 'services.json'), JSON.stringify({ version: 1, services: { repository } }));
  const scope = await start(join(folder, 'services.json')).finally(() => rmSync(folder, { recursive: true }));
  expect((await scope.getAsync(Repository)).names()).toHaveLength(count);
});

it("picks the train by the config page's document", () => {
  const services = config.servicesFor('{ "version": 1, "services": { "transporter": "train" } }');
  expect(createScope(services).get(config.Transporter)).toBe('train');
});

it('moves over from awilix one key at a time', async () => {
  const { make, live } = createProbes();
  const oldPlanner = vi.fn(({ depot }) => ({ plan: () => `old, from ${depot.town}` }));
  const container = createContainer().register({
    depot: asFunction(() => Object.assign(make('depot'), { town: 'Carville' })).singleton(),
    planner: asFunction(oldPlanner).singleton(),
  });
  expect(createScope(before(container)).get(Planner).plan()).toBe('old, from Carville');
  const parent = createScope(after(container));
  expect(parent.get(Depot)).toBe(container.resolve('depot'));
  expect(
    createScope([provideValue(Depot, { town: 'Gearford' })], { parent })
      .get(Planner)
      .plan(),
  ).toBe('from Gearford');
  await parent.dispose();
  expect(live()).toEqual(['depot']);
});
