/** Random apps in which users sign out and in while pages load, and random things that happen to them. */
import fc from 'fast-check';

const oneOf = fc.constantFrom;

/**
 * A gate shows its children on odd turns, and a sign-in page on even ones. A page is a provider with a reader
 * that suspends. Nothing but its place tells one user's page from the next's.
 */
function arbNode(depth, boundaries) {
  const page = {
    type: fc.constant('page'),
    /** Its provider's own load, a promise in its service, or a hook's own load. */
    waitsFor: oneOf('load', 'load', 'promise', 'transient'),
    hasBoundaryInside: oneOf(false, false, false, true),
    children: fc.constant([]),
  };
  if (!depth) return fc.record(page);
  const children = fc.array(arbNode(depth - 1, boundaries), { minLength: 1, maxLength: 2 });
  const gate = fc.record({
    type: fc.constant('gate'),
    /** How its turn reaches it. */
    source: oneOf('props', 'props', 'context', 'context', 'state', 'state', 'class', 'deferred'),
    /** A boundary between the gate and what it shows. */
    boundary: oneOf(undefined, undefined, ...boundaries),
    turn: oneOf(0, 1, 1),
    isHidden: fc.boolean(),
    isMemoized: fc.boolean(),
    children,
  });
  const boundary = fc.record({ type: oneOf(...boundaries), isHidden: fc.boolean(), children });
  /** A provider that stays mounted, and has its load only on odd turns. */
  const account = fc.record({ type: fc.constant('account'), turn: oneOf(0, 1), children: fc.constant([]) });
  return fc.oneof(
    gate,
    gate,
    gate,
    boundary,
    boundary,
    fc.record({ ...page, children }),
    fc.record(page),
    account,
  );
}

const arbStep = fc.record({
  action: oneOf(
    'turn',
    'turn',
    'turn',
    'turn',
    'turn',
    'turn',
    'rekey',
    'toggle',
    'tick',
    'end',
    'end',
    'fail',
  ),
  /** Small numbers come often, so that one gate is turned several times in a row. */
  pick: fc.oneof(fc.nat(1), fc.nat(99)),
  priority: oneOf('sync', 'default', 'transition', 'transition'),
  /** What React gets to do before the next step. */
  pause: oneOf('none', 'microtasks', 'a task', 'two tasks', 'idle', 'idle', 'idle', 'idle', 'long'),
});

export const arbRun = (boundaries, steps) =>
  fc.noBias(
    fc.record({
      children: fc.array(arbNode(3, boundaries), { minLength: 1, maxLength: 2 }),
      hasBoundaryAbove: fc.boolean(),
      start: oneOf('render', 'transition', 'hydrate'),
      /** How long a page takes to render. React yields every 5 ms. */
      slowness: oneOf(0, 0, 3),
      steps: fc.array(arbStep, { minLength: steps, maxLength: steps }),
    }),
  );

/** The same run in an app that follows the two rules of docs/private-fields.md. */
export function followingRules(run) {
  const mend = (node) => ({
    ...node,
    hasBoundaryInside: true,
    waitsFor: node.waitsFor === 'transient' ? 'load' : node.waitsFor,
    children: node.children.map(mend),
  });
  return { ...run, followsRules: true, children: run.children.map(mend) };
}

/** Copies a tree, and gives each node an id and the list of those above it. */
export function numbered(children, nodes = [], above = []) {
  for (const given of children) {
    const node = { ...given, id: nodes.length, above, children: [], key: 0 };
    nodes.push(node);
    above.at(-1)?.children.push(node);
    numbered(given.children, nodes, [...above, node]);
  }
  return nodes;
}

export const isSignedIn = (turn) => turn % 2 === 1;
export const isActivity = ({ type, boundary }) => type === 'activity' || boundary === 'activity';
export const isPage = (node) => node.type === 'page' || node.type === 'account';

/** Whether a page is to be on screen, once React has caught up with every step and nothing is loading. */
export const isOnScreen = (page) =>
  [...page.above, page].every(
    (node) => (!('turn' in node) || isSignedIn(node.turn)) && !(isActivity(node) && node.isHidden),
  );
