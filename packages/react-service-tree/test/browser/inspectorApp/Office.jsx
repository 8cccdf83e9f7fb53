/** Services with something inside: a store, awkward values, and loads that fail. `window.seen` counts what ran. */
import { Suspense, useEffect, useState } from 'react';
import {
  all,
  given,
  named,
  parameter,
  provideAsync,
  provideClass,
  provideFactory,
  provideValue,
  reset,
  ServiceProvider,
  token,
  useLocator,
  useService,
  useServiceState,
} from 'react-service-tree';
import { ServiceInspector } from 'react-service-tree/inspector';

const [Secret, Odd, Huge, Remote, Unused, Rates, Quote, Fax, Tool, Toolbox] =
  'Secret Odd Huge Remote Unused Rates Quote Fax Tool Toolbox'.split(' ').map((name) => token(name));

const seen = { getters: 0, builds: 0, remoteCalls: 0, listeners: 0, ratesLoads: 0, isOffline: true };
window.seen = seen;

class Basket {
  state = { cars: 0, owner: { name: 'Ada' } };
  #listeners = new Set();
  add() {
    this.state = { ...this.state, cars: this.state.cars + 1 };
    for (const listener of this.#listeners) listener();
  }
  getState() {
    return this.state;
  }
  subscribe(listener) {
    seen.listeners = this.#listeners.add(listener).size;
    return () => {
      this.#listeners.delete(listener);
      seen.listeners = this.#listeners.size;
    };
  }
}

function createOdd() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const refuse = () => {
    throw new Error('No');
  };
  class Counting extends Map {
    get size() {
      return seen.getters++;
    }
  }
  const odd = {
    markup: '<img src=x onerror=alert(1)>',
    get costly() {
      return seen.getters++;
    },
    get subscribe() {
      return seen.getters++;
    },
    revoked: proxy,
    refusing: new Proxy({}, { ownKeys: refuse, getPrototypeOf: refuse }),
    map: new Counting([['a', new Set([1])]]),
    date: new Date(0),
    שם: 'שלום!',
    [Symbol('twin')]: 1n,
    [Symbol('twin')]: null,
  };
  odd.self = odd;
  return odd;
}

function createHuge() {
  const list = Array.from({ length: 1_000_000 }, (_, index) => index);
  return {
    list,
    set: new Set(list),
    bytes: new Uint8Array(list),
    table: { ...list },
    text: 'x'.repeat(1_000_000),
  };
}

const remote = () =>
  new Proxy(() => {}, {
    get: (_, name) => (name === 'then' ? undefined : remote()),
    apply: () => seen.remoteCalls++,
  });

const DocId = parameter('DocId', { keepFor: 600_000 });

class Editor {
  constructor(id) {
    this.title = `About ${id}`;
  }
}

const wait = () => new Promise((resolve) => setTimeout(resolve, 100));

const office = [
  provideValue(Secret, 'hunter2'),
  provideClass(Basket, [Secret]),
  provideValue(Odd, createOdd()),
  provideFactory(Huge, [], createHuge),
  provideValue(Remote, remote()),
  provideFactory(Unused, [Basket], () => seen.builds++),
  provideAsync(Rates, [], () => wait().then(() => ({ euro: ++seen.ratesLoads }))),
  provideFactory(Quote, [Rates], ({ euro }) => euro * 100),
  provideAsync(Fax, [], () =>
    wait().then(() => (seen.isOffline ? Promise.reject(new Error('Offline')) : 'on line')),
  ),
  provideFactory(named(Tool, 'saw'), [], Object),
  provideClass(Editor, [DocId], { onMount: () => () => {} }),
  provideFactory(Toolbox, [all(Tool)], Object),
];

class Report {}

function Till() {
  const basket = useService(Basket);
  return (
    <button type="button" onClick={() => basket.add()}>
      Add a car to {useServiceState(Basket).cars}
    </button>
  );
}

const Price = () => <p>Price: {useService(Quote)}</p>;

const Document = ({ id }) => <p>{useService(given(DocId, id, Editor)).title.length} letters</p>;

function Documents() {
  const [id, setId] = useState('salaries');
  return (
    <>
      <button type="button" onClick={() => setId('merger')}>
        Next document
      </button>
      <Document id={id} />
    </>
  );
}

function Buttons() {
  const locator = useLocator();
  useEffect(() => void locator.getAsync(Fax), [locator]);
  return (
    <>
      <button type="button" onClick={() => locator.get(Huge)}>
        Build a huge service
      </button>
      <button type="button" onClick={() => reset(locator, Rates)}>
        Forget the rates
      </button>
    </>
  );
}

export function Office() {
  return (
    <ServiceProvider name="Office" services={office}>
      <main>
        <h1>Office</h1>
        <Buttons />
        <Documents />
        <ServiceProvider name="Desk" services={provideClass(Report, [Basket])}>
          <Till />
        </ServiceProvider>
        <Suspense fallback={<p>Waiting</p>}>
          <Price />
        </Suspense>
        <ServiceInspector />
      </main>
    </ServiceProvider>
  );
}
