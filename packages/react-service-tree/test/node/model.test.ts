import fc from 'fast-check';
import {
  all,
  createScope,
  inherited,
  named,
  optional,
  own,
  provideAlias,
  provideAsync,
  provideFactory,
  provideValue,
  token,
} from 'react-service-tree/core';
import { expect, it } from 'vitest';
import { createProbes } from '../support/probes';

const tokens = ['A', 'B', 'C', 'D', 'N'].map((name) => token(name));
const keys = [...tokens, named(tokens[4], 'x'), named(tokens[4], 'y')];
const family = [4, 5, 6];

const arbKey = fc.nat(keys.length - 1);
const arbQuery = fc.record({
  key: arbKey,
  how: fc.constantFrom('key', 'key', 'key', 'key', 'optional', 'optional', 'inherited', 'own', 'all'),
});
const arbBinding = fc.record({
  key: arbKey,
  kind: fc.constantFrom('value', 'value', 'factory', 'factory', 'factory', 'async', 'alias'),
  lifetime: fc.constantFrom('contextual', 'contextual', 'singleton', 'transient'),
  deps: fc.array(arbQuery, { maxLength: 2 }),
  target: arbKey,
});
const arbList = (minLength) =>
  fc.uniqueArray(arbBinding, { minLength, maxLength: 7, selector: ({ key }) => key });
const arbTree = fc.tuple(
  arbList(5),
  fc.array(
    fc.tuple(
      fc.nat(),
      arbList(0).map((list) => list.slice(0, 2)),
    ),
    { maxLength: 5 },
  ),
);

const toQuery = ({ key, how }) =>
  how === 'all' ? all(tokens[4]) : ({ optional, inherited, own }[how] ?? ((same) => same))(keys[key]);

/** The rules with no cache and no sharing: what a query gives is worked out anew each time. */
function model(query, from, at, trail = []) {
  const chainOf = (scope) => (scope ? [scope, ...chainOf(scope.parent)] : []);
  if (query.how === 'all') {
    const listed = chainOf(from)
      .toReversed()
      .flatMap((scope) => scope.list.map(({ key }) => key));
    const items = [...new Set(listed.filter((key) => family.includes(key)))].map((key) =>
      model({ key }, from, at, trail),
    );
    return { items, homes: items.flatMap((item) => item.homes) };
  }
  const start =
    { inherited: at.parent, own: at }[query.how] ?? (query.how === 'inherited' ? undefined : from);
  const searched = query.how === 'own' ? [at] : chainOf(start);
  const declaring = searched.find((scope) => scope.list.some(({ key }) => key === query.key));
  if (!declaring && query.how === 'optional') return { absent: true, homes: [] };
  if (!declaring) throw new Error('missing');

  const binding = declaring.list.find(({ key }) => key === query.key);
  const built = binding.kind === 'factory' || binding.kind === 'async';
  const asker = built && binding.lifetime === 'singleton' ? declaring : start;
  const step = `${declaring.id}.${binding.key} from ${asker.id}`;
  if (trail.includes(step)) throw new Error('cycle');
  const queries = built ? binding.deps : binding.kind === 'alias' ? [{ key: binding.target }] : [];
  const deps = queries.map((dep) => model(dep, asker, declaring, [...trail, step]));
  const homes = [declaring, ...deps.flatMap((dep) => dep.homes)];
  if (binding.kind === 'alias') return { ...deps[0], homes };
  const home = homes.toSorted((a, b) => b.depth - a.depth)[0];
  return {
    name: `${declaring.id}.${binding.key}`,
    deps,
    homes,
    home,
    transient: built && binding.lifetime === 'transient',
  };
}

function realise([rootList, children], probes) {
  const scopes = [];
  for (const [pick, list] of [[0, rootList], ...children]) {
    const parent = scopes[pick % scopes.length];
    const id = scopes.length;
    const services = list.map(({ key, kind, lifetime, deps, target }) => {
      const name = `${id}.${key}`;
      if (kind === 'value') return provideValue(keys[key], { name, deps: [] });
      if (kind === 'alias') return provideAlias(keys[key], keys[target]);
      if (kind === 'factory')
        return provideFactory(keys[key], deps.map(toQuery), probes.factory(name), { lifetime });
      return provideAsync(keys[key], deps.map(toQuery), async (...args) => probes.make(name, ...args), {
        lifetime,
      });
    });
    scopes.push({
      id,
      parent,
      list,
      depth: parent ? parent.depth + 1 : 0,
      real: createScope(services, { parent: parent?.real }),
    });
  }
  return scopes;
}

it('agrees with a naive model on random trees, graphs and orders of requests', async () => {
  const outcomes = { value: 0, missing: 0, cycle: 0 };
  const arbRequests = fc.array(fc.tuple(fc.nat(), arbQuery), { minLength: 8, maxLength: 25 });
  const property = fc.asyncProperty(arbTree, arbRequests, async (tree, requests) => {
    const probes = createProbes();
    const scopes = realise(tree, probes);
    const byPlace = new Map();
    const places = new Map();

    function compare(actual, expected, owner) {
      if (expected.absent) return expect(actual).toBeUndefined();
      if (expected.items) {
        expect(actual).toHaveLength(expected.items.length);
        return expected.items.forEach(
          (item, index) => void compare(actual[index], item, `${owner}[${index}]`),
        );
      }
      expect(actual.name).toBe(expected.name);
      // One instance for each place, and one place for each instance.
      const place = expected.transient ? owner : `${expected.name} in ${expected.home.id}`;
      expect(byPlace.get(place) ?? actual).toBe(actual);
      expect(places.get(actual) ?? place).toBe(place);
      byPlace.set(place, actual);
      places.set(actual, place);
      expected.deps.forEach((dep, index) => void compare(actual.deps[index], dep, `${place}/${index}`));
    }

    for (const [index, [pick, query]] of requests.entries()) {
      const scope = scopes[pick % scopes.length];
      const result = scope.real.getAsync(toQuery(query));
      let expected;
      try {
        expected = model(query, scope, scope);
      } catch ({ message: code }) {
        outcomes[code]++;
        await expect(result).rejects.toMatchObject({ code });
        continue;
      }
      outcomes.value++;
      compare(await result, expected, `request ${index}`);
    }

    for (const scope of scopes.toReversed()) {
      await scope.real.dispose();
      const orphans = probes.built.filter(
        (probe) => !probe.disposals && probe.deps.flat().some((dep) => dep?.disposals),
      );
      expect(orphans).toEqual([]);
      for (const [place, probe] of byPlace) {
        const home = /in (\d+)$/.exec(place)?.[1];
        if (home && 'disposals' in probe) expect(probe.disposals).toBe(Number(home) >= scope.id ? 1 : 0);
      }
    }
    probes.expectAllDisposedOnce();
  });
  await fc.assert(property, { seed: 20261220, numRuns: 600 });
  for (const count of Object.values(outcomes)) expect(count).toBeGreaterThan(300);
});
