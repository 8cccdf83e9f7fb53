/** Just enough of a page for React. Vitest's own jsdom environment would break esbuild and the parser. */
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('', { url: 'http://localhost/' });
const { document, navigator } = window;
for (const [name, value] of Object.entries({
  window,
  self: window,
  document,
  navigator,
  scrollTo() {},
  IS_REACT_ACT_ENVIRONMENT: true,
})) {
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
}
