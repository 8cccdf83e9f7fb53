import { format } from 'node:util';
import { afterEach, beforeEach, expect } from 'vitest';

let logged = [];
let allowed = [];

/** Removes and returns what was logged so far, for a test that expects it. */
export const takeLogs = () => logged.splice(0);

export const peekLogs = () => logged;

/** Lets matching messages through, for the reports that React makes of an error that a test provokes. */
export const allowLogs = (pattern) => allowed.push(pattern);

beforeEach(() => {
  logged = [];
  allowed = [];
  for (const level of ['error', 'warn']) console[level] = (...args) => logged.push(format(...args));
});

afterEach(() => {
  expect(logged.filter((text) => !allowed.some((pattern) => pattern.test(text)))).toEqual([]);
});
