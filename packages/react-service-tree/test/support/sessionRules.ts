/** Plays one run of sessionModel.ts, and throws if it breaks a rule. */
import { isWithoutFields, needsFields } from './build';
import { checkAfterStep, checkAtRest } from './checkpoints';
import { isActivity, isOnScreen, isSignedIn } from './sessionModel';
import { createWorld } from './sessionWorld';

/** Enough for React's throttle, and for the library to look twice. */
const LONG_MS = 1200;

const pauses = {
  none: () => {},
  microtasks: (clock) => clock.pass(0, 0),
  'a task': (clock) => clock.pass(0, 1),
  'two tasks': (clock) => clock.pass(0, 2),
  // React itself may spin for as long as a deferred value is suspended.
  idle: (clock) => clock.pass(0, 30),
  long: (clock) => clock.pass(LONG_MS),
};

const loading = ({ services }) => services.filter(({ state }) => state === 'loading');

/** Takes pages, or their services. */
function expectNone(items, fault) {
  if (items.length) throw new Error(`${fault}: page ${items.map((item) => (item.page ?? item).id)}`);
}

/** Returns what it has updated, if anything. */
function take({ action, pick, priority }, world, sandbox) {
  const choose = (items) => items[pick % items.length];
  const schedule = sandbox.schedule[priority];
  if (action === 'end' || action === 'fail') {
    // A failure ends a page for good, so it has to be rare.
    const fails = action === 'fail' && pick % 4 === 3 && world.canFail;
    choose(loading(world))?.end(fails ? 'failed' : 'ready');
    return undefined;
  }
  if (action === 'tick') {
    if (world.tick) schedule(world.tick);
    return world.tick;
  }
  const name = { turn: 'turn', rekey: 'key', toggle: 'isHidden' }[action];
  const node = choose(world.nodes.filter(({ setters }) => setters[name]));
  if (!node) return undefined;
  node[name] = name === 'isHidden' ? !node[name] : node[name] + 1;
  schedule(() => node.setters[name](node[name]));
  return node;
}

async function endLoads(world, clock) {
  for (let round = 0; round === 0 || loading(world).length; round++) {
    if (round === 30) expectNone(loading(world), 'The loads never end');
    for (const service of loading(world)) service.end('ready');
    await pauses.long(clock);
    // A load whose provider is not committed wakes React two seconds late.
    if (isWithoutFields && !loading(world).length) for (const _ of [1, 2]) await pauses.long(clock);
  }
}

const isClosed = ({ signal, state, disposals, page }) =>
  signal.aborted && disposals === (state === 'ready' || page.waitsFor === 'promise' ? 1 : 0);

/** Whether a service has to close as soon as it is left. The others wait for the garbage collector. */
const closesAtOnce = needsFields('that React has dropped a render', {
  withFields: () => true,
  without: ({ wasCommitted }) => wasCommitted,
});

export async function play(run, sandbox, isStrict, totals) {
  const { clock } = sandbox;
  const world = createWorld(sandbox, run, isStrict);
  const { services, pages, faults } = world;
  // Readers note these as they commit. Among them is rule 1: what was left out hands its scope to no other.
  const expectNoFault = () => {
    if (faults.length) throw new Error(faults[0]);
  };
  let updates = 0;
  try {
    await pauses.idle(clock);
    // Nothing can be updated before the first commit.
    if (!world.tick) await endLoads(world, clock);
    for (const step of run.steps) {
      const updated = take(step, world, sandbox);
      if (updated) updates++;
      // A deferred value leaves no trace of a sign-out, which therefore has to last until the library looks.
      const isUntraced = updated?.source === 'deferred' && !isSignedIn(updated.turn);
      const pause = isUntraced ? 'long' : step.pause;
      if (pause !== 'none') await pauses[pause === 'long' ? 'idle' : pause](clock);
      // React may put a commit off until late in a pause, so only what is left by now has to be gone after it.
      const left = pause === 'long' ? services.filter((service) => world.isLeft(service)) : [];
      if (pause === 'long') await pauses.long(clock);
      checkAfterStep();
      expectNoFault();
      // Rule 3: what was left is aborted, and no mounted component has a closed service.
      expectNone(
        [...world.mounted].filter(({ signal }) => signal.aborted),
        'Closed in use',
      );
      expectNone(
        left.filter((service) => closesAtOnce(service) && !service.signal.aborted),
        'Not aborted',
      );
    }

    // Rule 2: loads are bounded by the number of updates, and every run ends in a page or an error.
    await endLoads(world, clock);
    checkAtRest();
    expectNoFault();
    const hasFailed = (page) => [page, ...page.above].some((node) => world.failed.has(node));
    const wrong = pages.filter((page) => !hasFailed(page) && isOnScreen(page) !== world.shown.has(page));
    // React 19 can fail to tell a gate of the app's own context, as skipped.test.tsx shows for ours.
    const isUntold = ({ heard, turn }) => heard !== undefined && heard !== turn;
    expectNone(
      wrong.filter((page) => !page.above.some(isUntold)),
      'Neither a page nor an error',
    );
    if (wrong.length) totals.lost++;
    // Each boundary that hydrates is a commit too, which may come between two tries of an ordinary update.
    const loadsToAnError = isWithoutFields && !run.followsRules ? 60 : 0;
    const maxLoads = 2 * updates + 1 + (run.start === 'hydrate' ? world.nodes.length : 0) + loadsToAnError;
    const loadsOf = (page) => services.filter((service) => service.page === page).length;
    expectNone(
      pages.filter((page) => loadsOf(page) > maxLoads),
      'More than two loads for each update',
    );
    totals.updates += updates;
    totals.loads += services.length;
    totals.left += services.filter((service) => world.isLeft(service)).length;
  } finally {
    world.root.unmount();
    await pauses.long(clock);
  }
  // Very rarely React 19.3 loses a page as an Activity hides it, and cleans up none of its effects. Such a page
  // holds its scope, and those above.
  if (!world.nodes.some(isActivity)) expectNone([...world.connected], 'Never cleaned up');
  if (world.connected.size) totals.lost++;
  const isHeld = (service) =>
    [...world.connected].some((lost) => lost === service || lost.page.above.includes(service.page));
  expectNone(
    services.filter((service) => closesAtOnce(service) && !isClosed(service) && !isHeld(service)),
    'Never closed',
  );
  if (!world.connected.size) checkAtRest();
  expectNoFault();
}
