import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../../scripts/chromium.ts';

export default defineConfig({
  testMatch: '*.spec.ts',
  globalSetup: './support/pack.ts',
  // The files share their installs.
  workers: 1,
  outputDir: '../../test-results',
  reporter: 'list',
  timeout: 900_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: chromiumOptions(), actionTimeout: 30_000 },
});
