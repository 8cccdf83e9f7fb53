import {
  all,
  constant,
  createScope,
  decorate,
  named,
  optional,
  provideAsync,
  provideClass,
  provideFactory,
  provideLatest,
  provideValue,
  token,
} from 'react-service-tree/core';
import { explain, inspect, toMermaid } from 'react-service-tree/inspector/data';
import { expect, it, vi } from 'vitest';
import { createLoader, tick } from '../support/probes';

const [Transporter, Depot, Producer] = ['Transporter', 'Depot', 'Producer'].map((name) => token(name));

function setUp(name = 'north') {
  const factory = vi.fn(() => ({}));
  const company = createScope(
    [
      provideValue(Transporter, 'truck'),
      provideFactory(Depot, [Transporter], factory),
      provideFactory(Producer, [Depot], factory),
    ],
    { name: 'company' },
  );
  const north = createScope([provideValue(Transporter, 'train')], { parent: company, name });
  return { factory, company, north, plant: createScope([], { parent: north, name: 'plant' }) };
}

it('reports the tree, overrides and rebuilt instances, and drops disposed scopes', async () => {
  const { company, plant } = setUp();
  plant.get(Depot);
  expect(inspect(company)).toMatchObject({
    name: 'company',
    bindings: [
      { key: 'Transporter' },
      { key: 'Depot', deps: ['Transporter'], state: 'unbuilt' },
      { key: 'Producer' },
    ],
    children: [
      {
        bindings: [{ key: 'Transporter', kind: 'value', overrides: 'company', state: 'ready' }],
        hosted: [{ key: 'Depot', state: 'ready' }],
        children: [{ name: 'plant' }],
      },
    ],
  });
  await plant.dispose();
  expect(inspect(company).children[0].children).toEqual([]);
});

it('says where a binding was found and which override caused a rebuild, building nothing', () => {
  const { factory, company, plant } = setUp();
  expect(explain(plant, Producer)).toMatchObject({
    foundIn: 'company',
    livesIn: 'north',
    rebuiltFor: [['Producer', 'Depot', 'Transporter']],
    state: 'unbuilt',
  });
  expect(explain(company, Producer)).toMatchObject({ livesIn: 'company', rebuiltFor: [] });
  expect(explain(plant, token('Nope')).summary).toContain('missing: Nope');
  inspect(company);
  toMermaid(company);
  expect(factory).not.toHaveBeenCalled();
});

it('follows a load through its states', async () => {
  const loader = createLoader();
  const scope = createScope([provideAsync(Depot, [], loader.load)]);
  const states = [];
  for (const step of [
    () => {},
    () => scope.getAsync(Depot),
    () => loader.loads[0].reject('no'),
    () => scope.getAsync(Depot),
    loader.resolveAll,
  ]) {
    step();
    await tick();
    states.push(inspect(scope).bindings[0].state);
  }
  expect(states).toEqual(['unbuilt', 'loading', 'failed', 'loading', 'ready']);
});

it('gives the cause of a service that is broken, or whose dependency has failed', async () => {
  const scope = createScope([
    provideAsync(Depot, [], () => Promise.reject(new Error('Flooded'))),
    provideFactory(Producer, [Depot], Object),
    provideFactory(named(Producer, 'far'), [Transporter], Object),
  ]);
  await expect(scope.getAsync(Producer)).rejects.toThrow();
  expect(inspect(scope).bindings.map(({ problem }) => problem)).toEqual([
    'Flooded',
    'It needs Depot, which failed: Flooded',
    'Nothing provides Transporter, which it needs',
  ]);
  expect(explain(scope, Depot).summary).toContain('Building it failed: Flooded');
  expect(explain(scope, Producer).summary).toContain('It needs Depot, which failed: Flooded');
});

it('reports a class as a key, a constant and a latest function', () => {
  class Editor {}
  const scope = createScope([
    provideClass(Editor, [Depot, constant('doc-1')]),
    provideLatest(Depot, () => {}),
  ]);
  expect(inspect(scope).bindings).toMatchObject([
    { key: 'Editor', kind: 'class', deps: ['Depot', 'constant("doc-1")'] },
    { key: 'Depot', kind: 'value' },
  ]);
  expect(explain(scope, Editor)).toMatchObject({ key: 'Editor', state: 'unbuilt' });
});

it('draws a Mermaid graph in which names stay text', () => {
  const root = createScope(
    [provideValue(named(Depot, 'a'), 1), provideFactory(Producer, [all(Depot)], Object)],
    { name: '"]\n<b>' },
  );
  createScope([decorate(Producer, [], Object), provideValue(named(Depot, 'a'), 2)], {
    parent: root,
    name: 'end',
  });
  expect(
    toMermaid(root)
      .split('\n')
      .map((line) => line.trim()),
  ).toEqual([
    'flowchart TD',
    'subgraph scope0["#34;#93;#10;#60;b#62;"]',
    'key0["Depot(#34;a#34;) (value)"]',
    'key1["Producer (factory)"]',
    'subgraph scope1["end"]',
    'key2["Depot(#34;a#34;) (value)"]',
    'key3["Producer (decorator)"]',
    'end',
    'end',
    'key1 --> key0',
    'key2 -. overrides .-> key0',
    'key3 --> key1',
  ]);
});

it('names the providers below that do not share an instance, or says that all do', () => {
  const [Fuel, Van, Clock] = ['Fuel', 'Van', 'Clock'].map((name) => token(name));
  const app = createScope(
    [provideValue(Fuel, 1), provideValue(Clock, 1), provideFactory(Van, [Fuel], Object)],
    { name: 'App' },
  );
  const below = (name, services, parent = app) => createScope(services, { name, parent });
  const south = below('South', [provideValue(Clock, 2)]);
  expect(explain(app, Van).summary).toBe(
    "It is bound in App. It is App's instance. No provider below has another.",
  );

  below('Yard', [], below('North', [provideValue(Fuel, 2)]));
  below('West', [provideValue(Van, 'rented')]);
  expect(explain(app, Van).summary).toContain('have their own: North overrides Fuel; West binds it again.');
  // Those two stand beside South, and not below it.
  expect(explain(south, Van).summary).toBe("It is bound in App. It is App's instance.");
  for (let index = 0; index < 10; index++) below(`Plant ${index}`, [provideValue(Fuel, index)]);
  expect(explain(app, Van).summary).toMatch(/Plant 2 overrides Fuel; and 7 more\.$/);
});

it('tells a decorator from an override, and both from a first binding', () => {
  const [Fuel, Radio, Van] = ['Fuel', 'Radio', 'Van'].map((name) => token(name));
  const parent = createScope([provideValue(Fuel, 1), provideFactory(Van, [Fuel, optional(Radio)], Object)], {
    name: 'App',
  });
  const [north] = Object.entries({
    North: [decorate(Fuel, [], Number)],
    South: [decorate(Van, [], Object)],
    East: [provideValue(Fuel, 2), decorate(Fuel, [], Number)],
    West: [provideValue(Radio, 1)],
  }).map(([name, services]) => createScope(services, { name, parent }));
  expect(explain(parent, Van).summary).toContain(
    'North decorates Fuel; South decorates it; East overrides Fuel; West provides Radio.',
  );
  expect(explain(north, Van).summary).toContain('because it decorates Fuel (Van → Fuel).');
});
