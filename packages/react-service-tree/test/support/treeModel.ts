/** Random provider trees as plain data, random edits to them, and what each reader must then hold. */
import fc from 'fast-check';

export const KEYS = ['base', 'loaded', 'dependant', 'singleton', 'transient'];
/** Each key's dependencies. The graph is fixed; the tree and the bindings' versions vary. */
export const DEPS = {
  base: [],
  loaded: ['base'],
  dependant: ['loaded', 'transient'],
  singleton: ['base'],
  transient: ['base'],
};
/** The version of a binding whose factory throws. */
export const BROKEN = 3;

const EDITS = [
  'reader',
  'reader',
  'reader',
  'provider',
  'provider',
  'wrapper',
  'remove',
  'reorder',
  'bind',
  'bind',
  'unbind',
  'toggle',
  'rekey',
  'wait',
];

export const arbStep = fc.record({
  edit: fc.constantFrom(...EDITS),
  pick: fc.noBias(fc.nat(9999)),
  key: fc.constantFrom(...KEYS),
  version: fc.constantFrom(0, 0, 0, 1, 1, 1, 2, 2, BROKEN),
  transition: fc.boolean(),
  /** Whether every load ends before the next step, only one, or none. */
  loads: fc.constantFrom('all', 'all', 'one', 'none'),
});

export const initialTree = () => ({
  id: 0,
  type: 'provider',
  bindings: Object.fromEntries(KEYS.map((key) => [key, 0])),
  children: [],
});

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];

export function applyEdit(before, { edit, pick, key, version }, id, wrappers) {
  const tree = structuredClone(before);
  const choose = (test) => {
    const nodes = nodesOf(tree).filter(test);
    return nodes[pick % nodes.length] ?? { bindings: {}, children: [] };
  };
  const parent = choose((node) => node.children);
  const provider = choose((node) => node.bindings);
  const reader = { id: id + 0.1, type: 'reader', key };
  const scope = {
    id: id + 0.2,
    type: 'provider',
    bindings: { [KEYS[pick % 5]]: version },
    children: [reader],
  };
  if (edit === 'reader') parent.children.push(reader);
  if (edit === 'provider') parent.children.unshift(scope);
  if (edit === 'wrapper')
    parent.children.push({ id, type: wrappers[pick % wrappers.length], off: false, children: [scope] });
  if (edit === 'remove') parent.children.splice(pick % (parent.children.length || 1), 1);
  if (edit === 'reorder') parent.children.reverse();
  if (edit === 'bind') provider.bindings[key] = version;
  if (edit === 'unbind' && provider.id !== 0) delete provider.bindings[key];
  if (edit === 'rekey') choose((node) => node.type === 'reader').key = key;
  if (edit === 'toggle') {
    const wrapper = choose((node) => wrappers.includes(node.type));
    wrapper.off = !wrapper.off;
  }
  return tree;
}

/** `chain` lists the providers above a reader, outermost first. */
function expected(key, chain) {
  const at = chain.findLastIndex(({ bindings }) => key in bindings);
  const version = chain[at].bindings[key];
  const deps = DEPS[key].map((dep) => expected(dep, key === 'singleton' ? chain.slice(0, at + 1) : chain));
  const depth = Math.max(at, ...deps.map((dep) => dep.depth));
  return {
    name: `${key}${version}(${deps.map(({ name }) => name)})`,
    broken: version === BROKEN || deps.some(({ broken }) => broken),
    depth,
    place: `${key} in ${chain[depth].id}`,
  };
}

/** What the readers that are on screen hold once nothing is loading. */
export function expectations(node, chain = []) {
  if (node.type === 'reader') return [{ ...node, ...expected(node.key, chain) }];
  if (node.off) return [];
  return node.children.flatMap((child) => expectations(child, node.bindings ? [...chain, node] : chain));
}
