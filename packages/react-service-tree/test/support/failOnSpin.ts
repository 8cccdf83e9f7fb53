/**
 * Fails a test in which microtasks follow each other without end. No timeout can, as such a spin starves the
 * timers too. So this counts the microtasks that run in a row, and at the limit cuts the chain.
 */
import { writeSync } from 'node:fs';
import { promiseHooks } from 'node:v8';
import { afterAll, afterEach } from 'vitest';

/** Both are several times what the longest honest test needs. The time is for a spin whose every turn renders. */
const MAX_IN_A_ROW = 500_000;
const MAX_CPU_SECONDS = 45;
const CHECK_TIME_EVERY = 1000;

const { nextTick } = process;
const { queueMicrotask } = globalThis;
const { then } = Promise.prototype;
let inARow = 0;
let cpuAtStart;
/** The count at which the chain is being cut, until the queue is empty. */
let cutAt = 0;
let spin;

/** Throws if there was a spin since the last call. It runs after each test; a model calls it after each step. */
export function expectNoSpin() {
  const found = spin;
  spin = undefined;
  if (found) throw found;
}

/** Stands in for whatever would queue the next microtask. The stack of its caller shows who spins. */
function cutChain() {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 10;
  spin ??= new Error(`A spin: ${cutAt} microtasks ran in a row`);
  Error.stackTraceLimit = stackTraceLimit;
  return new Promise(() => {});
}

function setThen(method, promiseClass) {
  // `await` calls `then` only on what it takes for a foreign promise, which it tells by `constructor`.
  // biome-ignore lint/suspicious/noThenProperty: it is the promise's own
  Object.assign(Promise.prototype, { then: method, constructor: promiseClass });
}

function onQueueEmpty() {
  if (cutAt) setThen(then, Promise);
  inARow = cutAt = 0;
}

function isOverLimit() {
  if (inARow % CHECK_TIME_EVERY) return false;
  if (inARow === CHECK_TIME_EVERY) cpuAtStart = process.cpuUsage();
  return inARow >= MAX_IN_A_ROW || process.cpuUsage(cpuAtStart).user > MAX_CPU_SECONDS * 1e6;
}

function count() {
  // Node turns to this only when it has no microtask left.
  if (inARow === 0) nextTick(onQueueEmpty);
  inARow++;
  if (!cutAt && isOverLimit()) {
    cutAt = inARow;
    setThen(cutChain, Object);
  } else if (inARow === 2 * cutAt) {
    // A loop that awaits plain values calls nothing that could be replaced. Vitest fails a file whose worker ends.
    writeSync(2, 'A spin of microtasks could not be cut, so its test process ends.\n');
    process.kill(process.pid, 'SIGKILL');
  }
}

const stopCounting = promiseHooks.onBefore(count);
globalThis.queueMicrotask = (task) => {
  count();
  if (cutAt) cutChain();
  else queueMicrotask(task);
};

afterEach(expectNoSpin);
afterAll(() => {
  stopCounting();
  globalThis.queueMicrotask = queueMicrotask;
});
