import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../../scripts/chromium.ts';

/** Tests that share an install must not run at once. These have their own, so they run beside the rest. */
const APART = /install\.spec|sourceTools\.spec|Next\.js 15|React Native|reactRouter\.spec/;

export default defineConfig({
  testMatch: '*.spec.ts',
  globalSetup: './support/pack.ts',
  workers: 2,
  projects: [
    { name: 'shared', grepInvert: APART, workers: 1 },
    { name: 'apart', grep: APART, workers: 1 },
  ],
  outputDir: '../../test-results/package',
  reporter: 'list',
  timeout: 900_000,
  expect: { timeout: 60_000 },
  use: { launchOptions: chromiumOptions(), actionTimeout: 60_000 },
});
