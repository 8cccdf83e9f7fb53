/**
 * React and the library, bundled and run on a clock of their own. React slices, throttles and retries as on a
 * real root, but a seed decides when, and no test has to wait.
 */
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { isWithoutFields } from './build';
import { watchTrees } from './watchTrees';

const esbuild = createRequire(import.meta.url).resolve('esbuild/bin/esbuild');

/** Through the command, as esbuild's own API refuses to run in jsdom. */
const bundle = (input, cwd, mode, ...options) =>
  execFileSync(
    esbuild,
    ['--bundle', '--format=cjs', '--log-level=error', `--define:process.env.NODE_ENV="${mode}"`, ...options],
    { input, cwd, encoding: 'utf8', maxBuffer: 2 ** 26 },
  );

/** With `renamed`, React calls that field by another name throughout, and works as before. */
export const bundleReact = (mode, renamed) =>
  bundle(
    `exports.React = require('react');
     exports.DOM = { ...require('react-dom'), ...require('react-dom/client') };
     ${renamed ? '' : "exports.Server = require('react-dom/server.browser');"}
     exports.keyed = (key) => ({ key });`,
    process.env.REACT_FOLDER,
    mode,
    ...(renamed ? [`--mangle-props=^${renamed}$`, '--mangle-quoted=true'] : []),
  );

/** MODEL_SOURCE names the `src` folder of another checkout, to see a test fail on an earlier release. */
export function bundleLibrary(mode) {
  const source = process.env.MODEL_SOURCE ?? resolve(import.meta.dirname, '../../src');
  const bundleEntry = (file, ...options) =>
    bundle(`export * from './react/${file}';`, source, mode, '--external:react', ...options);
  // The command has no alias for a relative path, so the stub is bundled apart and put in the place of each import.
  const code = isWithoutFields
    ? bundleEntry('renders/fibers/absent.ts', '--format=iife', '--global-name=absent') +
      bundleEntry('index.ts', '--external:*/fibers/index.js').replace(
        /require\("[^"]*fibers\/index\.js"\)/g,
        'absent',
      )
    : bundleEntry('index');
  // Another release has other fields than the invariants know.
  return process.env.MODEL_SOURCE ? code : watchTrees(code);
}

/** For a sandbox's `loadPackage`. */
export const bundlePackage = (name, mode) =>
  bundle(`export * from '${name}';`, import.meta.dirname, mode, '--external:react');

const microtasks = () => new Promise(setImmediate);

function createClock() {
  let tasks = [];
  const clock = {
    now: 1,
    set(run, delay = 0) {
      const task = { run, at: clock.now + delay };
      tasks.splice(tasks.findLastIndex(({ at }) => at <= task.at) + 1, 0, task);
      return task;
    },
    clear(task) {
      tasks = tasks.filter((other) => other !== task);
    },
    /** When the next task is due. */
    next: () => tasks[0]?.at ?? Number.POSITIVE_INFINITY,
    /** Lets time pass, or less if so many tasks have run. Microtasks run before and after each. */
    async pass(ms, maxTasks = Number.POSITIVE_INFINITY) {
      const end = clock.now + ms;
      await microtasks();
      for (let count = 0; count < maxTasks && tasks[0]?.at <= (ms ? end : clock.now); count++) {
        const task = tasks.shift();
        // Tasks take longer and longer, so that a React that spins lets the time pass all the same.
        clock.now = Math.max(task.at, clock.now) + count / 4;
        task.run();
        await microtasks();
      }
      clock.now = Math.max(end, clock.now);
    },
  };
  return clock;
}

export function createSandbox(reactCode, libraryCode) {
  const clock = createClock();
  const globals = {
    setTimeout: clock.set,
    setImmediate: (run) => clock.set(run),
    clearTimeout: clock.clear,
    performance: {
      // Work takes time, or React would never yield.
      now() {
        clock.now += 0.03;
        return clock.now;
      },
    },
    Date: { now: () => clock.now },
    // Copies of the library share their contexts through it.
    globalThis: Object.create(globalThis),
    IS_REACT_ACT_ENVIRONMENT: false,
    // React's server schedules its work through one.
    MessageChannel: class {
      port1 = {};
      port2 = { postMessage: () => clock.set(() => this.port1.onmessage()) };
    },
  };
  const run = (code, require) => {
    const module = { exports: {} };
    const all = { ...globals, module, exports: module.exports, require };
    new Function(...Object.keys(all), code)(...Object.values(all));
    return module.exports;
  };
  const react = run(reactCode);
  /** Runs an update at a priority. */
  const schedule = {
    sync: react.DOM.flushSync,
    default: (update) => update(),
    transition: react.React.startTransition,
  };
  const forPackages = { ...react.React, jsx: react.React.createElement };
  const loadPackage = (code) => run(code, () => forPackages);
  return { ...react, schedule, library: loadPackage(libraryCode), loadPackage, clock };
}
