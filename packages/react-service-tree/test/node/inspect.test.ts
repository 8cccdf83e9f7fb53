import {
  all,
  createScope,
  decorate,
  named,
  provideAsync,
  provideFactory,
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
