/**
 * The engine's invariants, as docs/architecture.md numbers them. This is the only test code that knows the engine's
 * fields. It runs after every React test, and after every step of a model.
 */

/** The outermost owner of each tree that a copy of the library has opened. `watchTrees.ts` reports them. */
const roots = new Set();
const known = new WeakSet();

globalThis.onOwnerOpened = (owner) => {
  if (owner.parent || known.has(owner)) return;
  known.add(owner);
  roots.add(new WeakRef(owner));
};

function* eachOwner() {
  for (const ref of roots) {
    const root = ref.deref();
    if (!root || (root.isClosed && !root.tracked?.size && !root.childOwners?.size)) roots.delete(ref);
    else {
      const owners = [root];
      for (const { childOwners } of owners) for (const child of childOwners ?? []) owners.push(child);
      yield* owners;
    }
  }
}

/** So that one test's fault does not fail the next. */
export const forgetTrees = () => roots.clear();

function holdsOn(held) {
  const holds = [];
  for (let hold = held.holds; hold; hold = hold.older) holds.push(hold);
  return holds;
}

const holdsOf = (version) => [...(version.instances?.values() ?? [])].flat();
const gives = (version, instance) =>
  !!version?.instances?.get(instance.binding.key)?.some(({ held }) => held === instance);
const stageOf = ({ tracking }) => tracking?.stage ?? 'open';
const isShare = (holder) => !!holder.life;
const sharesOf = (instance) =>
  holdsOn(instance)
    .map(({ holder }) => holder)
    .filter(isShare);
const nameOf = ({ binding, owner }) => `${binding.key.label || 'a query'} in ${owner.name}`;

/** Whether the holder still has this hold among its own, and is alive. Holders of other kinds have no such record. */
function accountsFor(hold) {
  const { holder, held } = hold;
  if (holder.binding) return stageOf(holder) !== 'disposed' && holder.tracking.needs.includes(hold);
  if (holder.entriesByKey)
    return holder.state !== 'ended' && holder.instances.get(held.binding.key).includes(hold);
  if (holder.life) return holder.life === hold;
  if (holder.query) return holder.hold === hold && !!holder.version.loans?.has(holder);
  if ('successor' in holder) return holder.hold === hold || holder.successor === hold;
  return true;
}

/** What the committed bindings give, by a rule of its own and not the engine's. */
function isCurrent(instance) {
  const { template, dependant, owner } = instance;
  if (instance.isReplaced) return false;
  if (template) return isCurrent(template) && (dependant ? isCurrent(dependant) : !!instance.isCurrent);
  if (instance.binding.key.parts) return true;
  const [share] = sharesOf(instance);
  return share ? !!share.runners.holds && !!instance.isCurrent : gives(owner.current, instance);
}

function checkInstance(instance, atRest, fail) {
  const { owner, tracking, state, args = [] } = instance;
  const is = (rule, text) => fail(rule, `${nameOf(instance)} ${text}`);
  const isOpen = stageOf(instance) === 'open' && !owner.isClosed;
  const holds = holdsOn(instance);

  if (holds.some((hold) => hold.held !== instance || !hold.holder))
    is(1, 'lists a hold that has been released');
  else if (isOpen && !holds.every(accountsFor)) is(1, 'has a hold that its holder has forgotten');
  if (
    isOpen &&
    tracking &&
    !args.every((arg) => tracking.needs.some(({ held, holder }) => held === arg && holder))
  )
    is(1, 'does not hold all its arguments');

  const closed = isOpen && args.find((arg) => stageOf(arg) !== 'open');
  if (closed) is(2, `rests on ${nameOf(closed)}, which has closed`);
  if (
    isOpen &&
    holds.length &&
    !instance.isReplaced &&
    args.some(({ isReplaced }) => isReplaced) &&
    gives(owner.current, instance)
  )
    is(3, 'is given, but rests on something that has been replaced');
  if ((state === 'loading') !== !!instance.pending) is(4, `is ${state}, and its promise says otherwise`);
  if (tracking?.unmount && ['disposing', 'disposed'].includes(tracking.stage))
    is(5, 'runs during its disposal');

  for (const share of sharesOf(instance)) {
    if (!share.holds) is(9, 'is a share that nothing holds, and has not ended');
    if (!share.ids.every((id) => id.members.has(share) && holdsOn(id).some(({ holder }) => holder === share)))
      is(9, 'cannot be found through its ids');
    if (isOpen && share.shares.some((below) => !below.life.holder && !below.instance.owner.isClosed))
      is(9, 'rests on a share that has ended');
  }
  if (!atRest || !tracking) return;

  if (tracking.stage === 'open' && !holds.length) is(6, 'is open, though nothing holds it');
  if (tracking.stage === 'open' && owner.isClosed) is(6, 'is open in a closed scope');
  const isActive = isOpen && !!owner.activity.holds && !owner.isOrphaned;
  // A provider that is suspended or hidden ends its replaced version, and a root catches up, only once they can render.
  const mayLag =
    instance.isReplaced ||
    owner.versions.some((version) => version.state === 'committed' && version !== owner.current);
  if (tracking.unmount && !(isActive && (mayLag || isCurrent(instance)))) is(5, 'runs, though it should not');
  if (
    !tracking.unmount &&
    owner.mountable?.has(instance) &&
    isActive &&
    isCurrent(instance) &&
    instance.isCurrent !== false &&
    !mayLag
  )
    is(5, 'does not run, though it should');
  if (instance.witnesses.filter(({ isClosed }) => isClosed).length > 1000)
    is(10, 'keeps its former witnesses');
}

function checkOwner(owner, atRest, fail) {
  const { parent, current, versions, isClosed } = owner;
  const is = (rule, text) => fail(rule, `the scope ${owner.name} ${text}`);
  if (parent && !!owner.holds !== !!owner.holdOnParent?.holder) is(7, 'and its hold on its parent disagree');
  if (parent?.isClosed && !isClosed) is(2, 'is open below a closed one');
  if (isClosed) return;
  if (current && !versions.includes(current)) is(8, 'has a current version that has ended');

  for (const version of versions) {
    if (version.state === 'ended') is(10, 'lists a version that has ended');
    for (const { held, holder } of holdsOf(version)) {
      if (holder !== version) is(1, `gives ${nameOf(held)} without holding it`);
      if (stageOf(held) !== 'open') is(2, `gives ${nameOf(held)}, which has closed`);
      if (held.isReplaced) is(3, `gives ${nameOf(held)}, which has been replaced`);
    }
    for (const plan of [...version.answers.values(), ...(version.planned?.values() ?? [])])
      if (plan.isReplaced) is(3, `still plans on ${nameOf(plan)}, which has been replaced`);
  }
  if (!atRest) return;

  if (current && parent && current.parent !== parent.current)
    is(8, 'stands on a version that its parent has left');
  if (owner.closesWhenUnused && !owner.holds && !versions.length) is(7, 'is open, though nothing uses it');
  if (versions.filter(({ state }) => state === 'draft').length > 3) is(10, 'keeps more than three drafts');
  for (const instance of [...(owner.tracked ?? []), ...(owner.mountable ?? [])])
    if (stageOf(instance) === 'disposed') is(10, `lists ${nameOf(instance)}, which has been disposed`);
}

/** `atRest` says that no microtask is queued and React is idle. Then more has to hold. */
export function checkInvariants({ atRest }) {
  const faults = new Set();
  const fail = (rule, text) => faults.add(`Invariant ${rule}: ${text}`);
  for (const owner of eachOwner()) {
    checkOwner(owner, atRest, fail);
    const given = owner.versions.flatMap(holdsOf).map(({ held }) => held);
    for (const instance of new Set([...given, ...(owner.tracked ?? [])]))
      checkInstance(instance, atRest, fail);
  }
  if (!faults.size) return;
  forgetTrees();
  throw new Error([...faults].slice(0, 5).join('\n'));
}
