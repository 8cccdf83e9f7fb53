import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nodesOf } from '../src/layout/layout.ts';
import { readLayout, writeLayout } from '../src/layout/layoutFile.ts';
import { Workspace } from '../src/layout/Workspace.ts';

/** Two tabs on one storage. Neither gets an event, as if each slept while the other worked. */
function openTabs(company) {
  const storage = { text: company ? JSON.stringify({ version: 1, company }) : null, isFull: false };
  const host = {
    load: () => storage.text,
    save(text) {
      if (storage.isFull) throw new Error('full');
      storage.text = text;
    },
    hash: () => '',
  };
  return { a: new Workspace(host), b: new Workspace(host), storage };
}

const nodes = (tab) => nodesOf(tab.getState().layout);
const names = (tab) => nodes(tab).map(({ name }) => name);
const find = (tab, name) => nodes(tab).find((node) => node.name === name);
const remove = (tab, node) => tab.remove(node, nodes(tab).find(({ children }) => children.includes(node)).id);

it('does not save over an edit that it has not heard of', () => {
  const { a, b } = openTabs();
  b.addChild(find(b, 'North region').id);
  a.rename(find(a, 'Mesa plant').id, 'Dune plant');
  expect(names(a)).toEqual(expect.arrayContaining(['New plant 1', 'Dune plant']));
});

it('undoes a removal, and keeps the renames and removals of another tab', () => {
  const { a, b } = openTabs();
  remove(a, find(a, 'Fjord plant'));
  b.rename(find(b, 'North region').id, 'Arctic');
  remove(b, find(b, 'Mesa plant'));
  a.undo();
  expect(names(a).slice(1)).toEqual([
    'Arctic',
    'Fjord plant',
    'Ridge plant',
    'South region',
    'Harbour plant',
  ]);
});

it('brings back the region too, if another tab has removed it', () => {
  const { a, b } = openTabs();
  remove(a, find(a, 'Fjord plant'));
  remove(b, find(b, 'North region'));
  a.undo();
  expect(names(a)).toContain('Fjord plant');
});

it('refuses an undo that would pass the limit of nodes, and still offers it', () => {
  const { a, b, storage } = openTabs({
    name: 'Firm',
    children: Array.from({ length: 499 }, (_, index) => ({ name: `R${index}` })),
  });
  remove(a, find(a, 'R0'));
  b.addChild(find(b, 'R1').id);
  a.undo();
  expect(a.getState().problem).toMatch(/over 500 nodes/);
  expect(nodesOf(readLayout(storage.text))).toHaveLength(500);
  remove(b, find(b, 'R2'));
  a.undo();
  expect(names(a)).toEqual(expect.arrayContaining(['R0', 'New plant 1']));
});

it('keeps edits that storage refuses, and saves them once it has room', () => {
  const { a, storage } = openTabs({ name: 'Firm' });
  const { id } = find(a, 'Firm');
  storage.isFull = true;
  a.rename(id, 'Works');
  expect(a.getState().storage).toBe('refusing');
  storage.isFull = false;
  a.addChild(id);
  expect(a.getState().storage).toBe('working');
  expect(storage.text).toMatch(/Works.*New region 1/);
});

it('loses no node to an undo, whatever the two tabs have added', () => {
  const picks = fc.array(fc.nat(), { maxLength: 6 });
  fc.assert(
    fc.property(picks, fc.option(fc.nat()), picks, (addedInA, removed, addedInB) => {
      const { a, b, storage } = openTabs();
      let serial = 0;
      const add = (tab, pick) => {
        const parents = nodes(tab).filter(({ level }) => level !== 'plant');
        const { id } = parents[pick % parents.length];
        tab.addChild(id);
        tab.rename(
          nodes(tab)
            .find((node) => node.id === id)
            .children.at(-1).id,
          `Node ${++serial}`,
        );
      };
      for (const pick of [0, ...addedInA]) add(a, pick);
      const before = names(a);
      if (removed === null) a.reset();
      else remove(a, nodes(a)[1 + (removed % (before.length - 1))]);
      // Any edit brings the tab up to date.
      b.rename(b.getState().layout.id, 'Meridian Motors');
      for (const pick of addedInB) add(b, pick);
      a.undo();
      expect(names(a).sort()).toEqual([...new Set([...before, ...names(b)])].sort());
      expect(new Set(nodes(a).map(({ id }) => id)).size).toBe(nodes(a).length);
      expect(storage.text).toBe(writeLayout(a.getState().layout));
    }),
    { seed: 7, numRuns: 300 },
  );
});

it('undoes any removals and resets among other edits, and loses no node', () => {
  const actions = fc.array(fc.tuple(fc.constantFrom('add', 'choose', 'remove', 'reset'), fc.nat()));
  fc.assert(
    fc.property(actions, (steps) => {
      const { a } = openTabs();
      const seen = new Set(names(a));
      for (const [serial, [action, pick]] of steps.entries()) {
        const node = nodes(a)[pick % nodes(a).length];
        if (action === 'add' && node.level !== 'plant') a.rename(a.addChild(node.id).id, `Node ${serial}`);
        if (action === 'choose') a.choose(node.id, 'transporter', 'barge');
        if (action === 'remove' && node.level !== 'company') remove(a, node);
        if (action === 'reset') a.reset();
        for (const name of names(a)) seen.add(name);
      }
      for (const _ of a.getState().undoable) a.undo();
      expect(new Set(names(a))).toEqual(seen);
      expect(new Set(nodes(a).map(({ id }) => id)).size).toBe(nodes(a).length);
    }),
    { seed: 7, numRuns: 300 },
  );
});
