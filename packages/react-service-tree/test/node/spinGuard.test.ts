import { expect, it } from 'vitest';
import { expectNoSpin } from '../support/failOnSpin';
import { tick } from '../support/probes';

const settled = Promise.resolve();
const spins = {
  async await() {
    for (;;) await settled;
  },
  callbacks: () => void settled.then(spins.callbacks),
  queueMicrotask: () => queueMicrotask(spins.queueMicrotask),
};

it.each(Object.keys(spins))('ends and reports a spin of %s, and leaves promises working', async (name) => {
  spins[name]();
  await tick();
  expect(expectNoSpin).toThrow(/microtasks ran in a row/);
  expect(await settled.then(() => 'works')).toBe('works');
});
