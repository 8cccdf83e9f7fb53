/** How the models that run in a sandbox are declared and seeded. */
import fc from 'fast-check';
import { it } from 'vitest';
import { PATIENCE } from './patience';
import { bundleLibrary, bundleReact, createSandbox } from './sandbox';

const SEED = Number(process.env.MODEL_SEED ?? 1);
// React's development build captures a stack for every element, which would be much of the time.
Error.stackTraceLimit = 0;

/**
 * Declares a test twice: in production, and in development with StrictMode. `steps` is per mode. MODEL_STEPS and
 * MODEL_SEED make a longer or different run. The test's `assert` tries a property on as many apps as that takes.
 */
export function itInEachMode(title, { steps: usualSteps, stepsPerApp }, test) {
  const steps = Number(process.env.MODEL_STEPS ?? usualSteps);
  it.each([
    ['production', false],
    ['development, in StrictMode', true],
  ])(`${title} through ${steps} steps (%s)`, { timeout: 3 * PATIENCE + steps * 100 }, (_, isStrict) => {
    const mode = isStrict ? 'development' : 'production';
    const code = [bundleReact(mode), bundleLibrary(mode)];
    const newSandbox = () => createSandbox(...code);
    const options = { seed: SEED * 2 + Number(isStrict), numRuns: steps / stepsPerApp, endOnFailure: true };
    return test({
      sandbox: newSandbox(),
      newSandbox,
      isStrict,
      steps,
      assert: (property) => fc.assert(property, options),
    });
  });
}
