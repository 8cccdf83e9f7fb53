/** Services per id, reloading, and dependencies on demand. */
import { expect, test } from 'vitest';
import { fixture, PRELUDE } from './support/fixtures.ts';
import { run } from './support/project.ts';

const KEYS = `
const Doc = parameter('Doc', { keepFor: 0 }), Team = parameter('Team'), D = token('D');
const load = async () => ({});`;

fixture(
  'given supplies its parameter to all that the query needs, and nests',
  `${KEYS}
const useDoc = (id, query) => useService(given(Doc, id, query)); // provided
function Reader() {
  useDoc(1, A);
  useService(A); // missing
  useService(given(Team, 1, A)); // missing
  useService(given(Doc, 1, B)); // missing
  useService(given(Doc, 1, given(Team, 2, B))); // provided
  useService(optional(given(Doc, 1, B))); // missing
  useService(given(Team, 1, C)); // provided
  useService(given(Doc, 1, Doc)); // provided
  useService(given(Doc, 1, D)); // missing
}
const services = [provideFactory(A, [Doc], make), provideFactory(B, [A, Team], make), provideFactory(C, [given(Doc, 1, B)], make)];
show(<ServiceProvider services={services}><ServiceProvider services={[]} inherit={[A, B, C, D]}><Reader /></ServiceProvider></ServiceProvider>);`,
);

fixture(
  'a provider gives a parameter too, but neither way reaches a singleton or passes inherited',
  `${KEYS}
function Reader() {
  useService(A); // provided
  useService(given(Doc, 1, B)); // missing
  useService(inherited(A)); // missing
  useService(inherited(given(Doc, 1, A))); // provided
  useService(given(Doc, 1, C)); // missing
}
const services = [provideFactory(A, [Doc], make), provideFactory(B, [A], make, { lifetime: 'singleton' })];
show(<ServiceProvider services={services}><ServiceProvider services={[provideValue(Doc, 1), provideFactory(C, [inherited(A)], make)]}><Reader /></ServiceProvider></ServiceProvider>);`,
);

fixture(
  'given needs a provider, even around optional',
  `${KEYS}
function Reader() {
  useService(onDemand(optional(A))); // provided
  useService(given(Doc, 1, optional(A))); // missing
}
show(<Reader />);`,
);

fixture(
  'onDemand needs its service at once, and breaks no cycle',
  `${KEYS}
const Loop = token('Loop');
function Reader() {
  useService(B); // provided
  useService(C); // missing
  useService(Loop); // missing
}
const services = [provideFactory(A, [Doc], make), provideFactory(B, [onDemand(given(Doc, 1, A))], make), provideFactory(C, [onDemand(D)], make), provideFactory(Loop, [onDemand(Loop)], make)];
show(<ServiceProvider services={services}><Reader /></ServiceProvider>);`,
);

fixture(
  'reload, useReload and getAsync with a signal are reads',
  `${KEYS}
const scope = createScope([provideAsync(A, [], load, { equals: () => true }), provideAsync(B, [Doc], load)]);
const Unbound = () => void useReload(C); // missing
const { signal } = new AbortController();
function Reader() {
  useReload(A); // provided
  useReload(given(Doc, 1, B)); // provided
  const locator = useLocator(); // provided
  async function refresh() {
    await reload(locator, A); // provided
    await reload(locator, B); // missing
    await scope.getAsync(given(Doc, 1, B), { signal }); // provided
    await scope.getAsync(B, { signal }); // missing
    await reload(scope, given(Doc, 1, B)); // provided
  }
  return <button onClick={refresh} />;
}
window.later = (locator) => reload(locator, A); // unknown
show(<ServiceProvider scope={scope}><Reader /></ServiceProvider>);
show(<WithA><Unbound /></WithA>);`,
);

fixture(
  'useServiceStatus and reset are reads, and options change no verdict',
  `import { reset, useServiceStatus } from 'react-service-tree';${KEYS}
const scope = createScope([provideAsync(A, [], load), provideAsync(B, [Doc], load)]);
function Badge() {
  useServiceStatus(A); // provided
  useServiceStatus(given(Doc, 1, B)); // provided
  const locator = useLocator(); // provided
  async function refresh() {
    await reload(locator, A, { join: true }); // provided
    await reload(locator, C, { join: true }); // missing
    await scope.getAsync(given(Doc, 2, B), { keepFor: Infinity }); // provided
    await scope.getAsync(B, { keepFor: 0 }); // missing
    await reset(locator, A); // provided
    await reset(scope, B); // missing
  }
  return <button onClick={refresh} />;
}
const Unbound = () => void useServiceStatus(C); // missing
show(<ServiceProvider scope={scope}><Badge /><Unbound /></ServiceProvider>);`,
);

fixture(
  'a retained locator serves a toast',
  `
function Note() {
  useService(A); // provided
  useService(B); // missing
}
function Page() {
  const locator = useLocator(); // provided
  return <button onClick={() => toast(<ServiceProvider scope={locator}><Note /></ServiceProvider>, retain(locator))} />;
}
show(<WithA><Page /></WithA>);`,
);

test('the report says how to give a parameter, and names the key of a reload that never runs', async () => {
  const source = `${PRELUDE}${KEYS}
const Reader = () => useService(given(Team, 'secret', A)), unused = (locator) => reload(locator, B);
show(<ServiceProvider services={[provideFactory(A, [Doc], make)]}><Reader /></ServiceProvider>);`;
  const { output } = await run({ 'main.tsx': source }, 'main.tsx');
  expect(output).toContain('main.tsx:13  B\n');
  expect(output).toContain(`missing: Nothing gives a value to Doc, which A needs.
  main.tsx:13  given(Team, A)
  Fix: Ask with given(Doc, id, …), or below provideValue(Doc, id).`);
});
