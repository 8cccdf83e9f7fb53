import { renderHook } from '@testing-library/react';
import {
  all,
  decorate,
  own,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { createTestScope, fake } from 'react-service-tree/testing';
import { expect, it, vi } from 'vitest';
import { createProbes, errorOf } from '../../support/probes';
import { describeModes, Reader } from '../../support/react';

const [A, B] = ['A', 'B'].map((name) => token(name));
const dependant = provideFactory(B, [A], (a) => `b of ${a.name}`);

describeModes('createTestScope', ({ render, strict }) => {
  it("beats the component's own providers, sealed and decorated ones too, with one instance", async () => {
    const { factory, expectAllDisposedOnce } = createProbes();
    const real = vi.fn();
    const seen = [];
    const UnderTest = () => (
      <ServiceProvider services={[provideFactory(A, [], real, { sealed: true }), dependant]}>
        <ServiceProvider inherit={[B]} services={[provideFactory(A, [], real), decorate(A, [], real)]}>
          <Reader of={own(A)} seen={seen} />
          <Reader of={B} />
        </ServiceProvider>
      </ServiceProvider>
    );
    const scope = createTestScope([provideFactory(A, [], factory('fake'))]);
    const view = await render(
      <scope.wrapper>
        <UnderTest />
      </scope.wrapper>,
    );
    expect(view.text()).toBe('fake;b of fake;');
    expect([seen[0] === scope.get(A), real.mock.calls]).toEqual([true, []]);
    await view.unmount();
    await scope.dispose();
    expectAllDisposedOnce();
  });

  it("replaces bindings in the app's list for renderHook, and touches no other scope", () => {
    const services = [provideValue(A, { name: 'real' }), dependant];
    const read = (query, overrides) =>
      renderHook(() => useService(query), {
        wrapper: createTestScope(overrides, { services }).wrapper,
        reactStrictMode: strict,
      }).result.current;
    expect(read(B, [provideValue(A, { name: 'fake' })])).toBe('b of fake');
    expect(read(B, [decorate(A, [], ({ name }) => ({ name: `spied ${name}` }))])).toBe('b of spied real');
    expect(read(all(A), [])).toEqual([{ name: 'real' }]);
  });
});

it('fake gives its members, passes for a plain value, and names a member that it lacks', async () => {
  const shipper = fake({ ship: () => 'shipped' });
  const scope = createTestScope([provideFactory(A, [], () => shipper)]);
  expect((await scope.getAsync(A)).ship()).toBe('shipped');
  expect(errorOf(() => shipper.cancel).message).toMatch(/"cancel".*only: ship/);
  await scope.dispose();
});

it('lets the last override of a key win, for a class too', () => {
  class Api {}
  const scope = createTestScope([provideValue(Api, 'shared fake'), [provideValue(Api, 'own fake')]]);
  expect(scope.get(Api)).toBe('own fake');
});
