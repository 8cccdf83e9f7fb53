import { defaultServerConditions } from 'vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['react-service-tree-source', ...defaultServerConditions] } },
  test: {
    name: 'source-check',
    setupFiles: ['test/support/dom.ts', '../react-service-tree/test/support/failOnConsole.ts'],
    testTimeout: 120_000,
  },
});
