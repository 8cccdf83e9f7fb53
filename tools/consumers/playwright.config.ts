import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../../scripts/chromium.ts';

export default defineConfig({
  testMatch: 'consumers.spec.ts',
  outputDir: '../../test-results',
  reporter: 'list',
  timeout: 900_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: chromiumOptions() },
});
