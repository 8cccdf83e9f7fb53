import type { Host } from './Host.ts';

const KEY = 'car-factory.layout';

export const browserHost: Host = {
  load: () => localStorage.getItem(KEY),
  save: (text) => localStorage.setItem(KEY, text),
  hash: () => location.hash,
  clearHash: () => history.replaceState(null, '', location.pathname + location.search),
  watch(onHash, onStored) {
    const controller = new AbortController();
    addEventListener('hashchange', onHash, controller);
    addEventListener('storage', ({ key }) => key === KEY && onStored(), controller);
    return () => controller.abort();
  },
};
