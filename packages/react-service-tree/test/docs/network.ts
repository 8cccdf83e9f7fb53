import { onTestFinished, vi } from 'vitest';
import { settle } from '../support/react';

export function stubGlobal(name, value) {
  vi.stubGlobal(name, value);
  onTestFinished(() => vi.unstubAllGlobals());
}

/** Replaces `fetch`. Returns its requests, each of which waits for the test to answer it. */
export function stubFetch() {
  const requests = [];
  stubGlobal(
    'fetch',
    (url, init) =>
      new Promise((resolve) => {
        const answer = (body) => settle(() => resolve({ json: async () => body }));
        requests.push({ url, ...init, answer });
      }),
  );
  return requests;
}
