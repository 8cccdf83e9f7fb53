/** Roots as an app has them: without `act`, React slices, throttles and retries its work by itself. */
import { Fragment, StrictMode, startTransition } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, describe, expect } from 'vitest';
import { eventually, tick } from './probes';
import { visibleText } from './react';

/** Declares a suite twice: with and without StrictMode. Each test gets a root, which `app` stands for. */
export function describeApp(title, suite) {
  for (const [mode, Mode] of [
    ['plain', Fragment],
    ['StrictMode', StrictMode],
  ]) {
    describe(`${title} (${mode})`, () => {
      let root;
      const app = {
        /** Renders at once. */
        show: (ui) => flushSync(() => root.render(<Mode>{ui}</Mode>)),
        /** Renders as an update from a timer or a response does. */
        update: (ui) => root.render(<Mode>{ui}</Mode>),
        transition: (ui) => startTransition(() => app.update(ui)),
        text: () => visibleText(app.container),
        until: (text) => eventually(() => expect(app.text()).toBe(text)),
      };
      beforeEach(() => {
        globalThis.IS_REACT_ACT_ENVIRONMENT = false;
        app.container = document.createElement('div');
        root = createRoot(app.container);
      });
      afterEach(async () => {
        root.unmount();
        await tick();
      });
      suite(app, { Mode, strict: Mode === StrictMode });
    });
  }
}
