import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/chromium.ts';

// The production build, served under a path that it was not built for.
const baseURL = 'http://127.0.0.1:4719/some/base/';

export default defineConfig({
  testMatch: ['apps/*/e2e/*.spec.ts', 'packages/*/test/browser/*.spec.ts'],
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: 'list',
  outputDir: 'test-results/browser',
  // CI runs these beside `test:package`.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  use: { baseURL, launchOptions: chromiumOptions(), viewport: { width: 1360, height: 900 } },
  webServer: {
    command:
      'vite build apps/car-factory && vite preview apps/car-factory --base /some/base/ --host 127.0.0.1 --port 4719 --strictPort',
    url: baseURL,
    timeout: 300_000,
  },
});
