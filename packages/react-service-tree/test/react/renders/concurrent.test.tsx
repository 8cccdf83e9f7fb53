/** `act` renders in one go. These tests do without it, so that React slices its work as in a browser. */
import { Fragment, startTransition } from 'react';
import { createRoot } from 'react-dom/client';
import { provideAsync, ServiceProvider, token } from 'react-service-tree';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { itNeedsFields, SUSPENSE_ABOVE } from '../../support/build';
import { createProbes, eventually, tick } from '../../support/probes';
import { allowCaughtErrors, Boundary, describeModes, Reader, Waiting } from '../../support/react';

const A = token('A');
/** Uses up a good part of React's time slice. */
function Slow() {
  for (const end = performance.now() + 1; performance.now() < end; );
}

describeModes('time-sliced rendering', ({ Mode }) => {
  let container;
  let root;
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    container = document.createElement('div');
    root = createRoot(container);
  });
  afterEach(() => root.unmount());
  const show = (ui) => startTransition(() => root.render(<Mode>{ui}</Mode>));
  const showInBoundaries = (ui) =>
    show(
      <Boundary>
        <Waiting>{ui}</Waiting>
      </Boundary>,
    );
  const until = (text) => eventually(() => expect(container.textContent).toBe(text));

  itNeedsFields(SUSPENSE_ABOVE).each(
    [
      ['above the list', Waiting, Fragment, Fragment],
      ['around each item', Fragment, Waiting, Fragment],
      ['inside each item', Fragment, Fragment, Waiting],
      ['nowhere', Fragment, Fragment, Fragment],
    ].flatMap(([where, ...parts]) => [
      [where, 'at once', ...parts],
      [where, 'later', ...parts],
    ]),
  )(
    'gives 30 equal siblings an instance each, with Suspense %s and loads that end %s',
    async (_, when, Above, Around, Inside) => {
      const { make } = createProbes();
      const load = vi.fn(async () => {
        if (when === 'later') await tick(30);
        return make('a');
      });
      const services = [provideAsync(A, [], load)];
      const seen = Array.from({ length: 30 }, () => []);
      const Item = ({ index }) => (
        <ServiceProvider services={services}>
          <Slow />
          <Inside>
            <Reader of={A} seen={seen[index]} />
          </Inside>
        </ServiceProvider>
      );
      const List = () =>
        [...seen.keys()].map((index) => (
          <Around key={index}>
            <Item index={index} />
          </Around>
        ));
      show(
        <Above>
          <List />
        </Above>,
      );
      await until('a;'.repeat(30));
      await tick(50);
      expect(seen.flat()).toHaveLength(30);
      expect(new Set(seen.flat()).size).toBe(30);
      expect(load.mock.calls.length).toBeLessThanOrEqual(90);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE)(
    'shows a failure after one attempt, in a tree that takes several slices',
    async () => {
      allowCaughtErrors();
      const load = vi.fn(() => tick(5).then(() => JSON.parse('{')));
      const services = [provideAsync(A, [], load)];
      const slow = Array.from({ length: 12 }, (_, key) => key).map((key) => <Slow key={key} />);
      const Page = () => (
        <ServiceProvider services={services}>
          {slow}
          <Reader of={A} />
          {slow}
        </ServiceProvider>
      );
      showInBoundaries(<Page />);
      await until('factory: A;');
      expect(load).toHaveBeenCalledOnce();
    },
  );

  it('ends an endless reload with an error', async () => {
    allowCaughtErrors();
    const Page = () => (
      <ServiceProvider services={[provideAsync(A, [], async () => 'a')]}>
        <Slow />
        <Reader of={A} />
      </ServiceProvider>
    );
    showInBoundaries(<Page />);
    await until('unstable: A;');
  });
});
