import { defaultServerConditions } from 'vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['react-service-tree-source', ...defaultServerConditions] } },
  test: {
    name: 'source-check',
    setupFiles: ['test/support/dom.ts', '../react-service-tree/test/support/failOnConsole.ts'],
    // So that TypeScript is loaded once for each worker, and not for each file.
    isolate: false,
    testTimeout: 120_000,
  },
});
