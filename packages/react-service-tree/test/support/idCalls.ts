/**
 * The calls that the models of ids and of a server make: reloads, resets and preloads, from outside or from inside
 * a service. They go to `world.locator()` for `world.state.user`. Returns them as actions.
 */
import fc from 'fast-check';

const PLACES = ['a factory', 'onMount', 'a cleanup', 'a disposer'];
const CALLS = ['get', 'getAsync', 'reload', 'dispose'];

/** What the action `arm` makes the next service do, and where. */
export const arbInside = fc.record({ place: fc.constantFrom(...PLACES), call: fc.constantFrom(...CALLS) });

export const CALL_ACTIONS = [
  ...['reloadRates', 'reloadDoc', 'reloadDocs', 'joinRates', 'joinDoc', 'resetRates', 'resetDoc', 'resetApi'],
  ...['preload', 'abort', 'arm', 'arm'],
  ...['end', 'end', 'end', 'end', 'fail', 'endAll', 'endAll', 'endAll'],
];

/** Loads fail and scopes close on purpose. */
export const isProvoked = (error) =>
  error === 'aborted' || error.cause === 'offline' || error.code === 'disposed';

export function createCalls(library, { User, Id, Rates, Api, Doc }, world) {
  const { given, reload, reset } = library;
  const preloads = [];
  let armed;

  /** The calls that have yet to settle. */
  world.unsettled = new Set();
  /** The users for whom a call was made while nothing of theirs was on screen. No sign-out need end what it holds. */
  world.askedFor = new Set();
  /** How many calls were made from inside a service. */
  world.insideCalls = 0;

  /** A call may be cut off, but has to settle. */
  world.follow = (call, promise, isExpected = isProvoked) => {
    const entry = { call };
    world.unsettled.add(entry);
    promise
      .catch((error) => isExpected(error) || world.faults.push(`${call}: ${error.message}`))
      .then(() => world.unsettled.delete(entry));
  };

  /** Each gives a query, and a test for the services that are its instances. */
  const rates = () => ({ query: Rates, isTarget: ({ kind }) => kind === 'Rates' });
  function ofUser(kind, query, id) {
    const { user } = world.state;
    if (!world.used().some((service) => service.user === user)) world.askedFor.add(user);
    const isTarget = (service) => service.kind === kind && service.user === user && service.id === id;
    return { query: given(User, user, query), isTarget };
  }
  const api = () => ofUser('Api', Api);
  const doc = (pick) => ofUser('Doc', given(Id, pick % 3, Doc), pick % 3);

  function markReplaced(services) {
    for (const service of services) service.isReplaced = true;
  }
  function reloadOf({ query, isTarget }, options) {
    const old = world.used().filter(isTarget);
    const { state } = world;
    // A change of binding may cut it short.
    const reloaded = reload(world.locator(), query, options).then(
      () => world.state === state && markReplaced(old),
    );
    world.follow(`the reload of ${query.label}`, reloaded);
  }
  function resetOf({ query, isTarget }) {
    const old = world.used().filter(isTarget);
    reset(world.locator(), query);
    markReplaced(old);
  }

  /** A service may ask for what is being built, or is still loading. */
  const isTooEarly = (error) => isProvoked(error) || ['cycle', 'loading'].includes(error.code);
  const inside = {
    get: async ({ query }) => void world.locator().get(query),
    getAsync: ({ query }) => world.locator().getAsync(query),
    reload: ({ query }) => reload(world.locator(), query),
    dispose: async () => world.disposeScope(),
  };
  world.arm = (call) => {
    armed = call;
  };
  /** The services call this wherever their code runs. They do not wait for what it starts. */
  world.callFrom = (place) => {
    if (armed?.place !== place || !world.locator()) return;
    const { call, pick } = armed;
    armed = undefined;
    world.insideCalls++;
    const target = pick % 2 && world.state.user ? doc(pick) : rates();
    world.follow(`${call} from ${place}`, inside[call](target), isTooEarly);
  };

  const ifMounted = (action) => (pick) => world.locator() && action(pick);
  const ifSignedIn = (action) => ifMounted((pick) => world.state.user && action(pick));
  /** An earlier release has neither `reset` nor `join`. */
  const ifSupported = (action) => (reset ? action : () => {});

  return {
    reloadRates: ifMounted(() => reloadOf(rates())),
    reloadDoc: ifSignedIn((pick) => reloadOf(doc(pick))),
    reloadDocs: ifSignedIn(() => [0, 1, 2].map((id) => reloadOf(doc(id)))),
    joinRates: ifSupported(ifMounted(() => reloadOf(rates(), { join: true }))),
    joinDoc: ifSupported(ifSignedIn((pick) => reloadOf(doc(pick), { join: true }))),
    resetRates: ifSupported(ifMounted(() => resetOf(rates()))),
    resetDoc: ifSupported(ifSignedIn((pick) => resetOf(doc(pick)))),
    resetApi: ifSupported(ifSignedIn(() => resetOf(api()))),
    preload: ifSignedIn((pick) => {
      preloads.push(new AbortController());
      const { signal } = preloads.at(-1);
      world.follow('a preload', world.locator().getAsync(doc(pick).query, { signal }));
    }),
    abort: (pick) => preloads.splice(pick % preloads.length, 1)[0]?.abort('aborted'),
    arm: (pick, step) => world.arm({ ...step.inside, pick }),
    end: (pick) => world.waits.splice(pick % world.waits.length, 1)[0]?.(),
    fail: (pick) => world.waits.splice(pick % world.waits.length, 1)[0]?.(true),
    endAll() {
      for (const end of world.waits.splice(0)) end();
    },
  };
}
