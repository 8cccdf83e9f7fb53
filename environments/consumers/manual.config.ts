import { defineConfig } from '@playwright/test';
import config from './playwright.config.ts';

/** What is too large for CI: engines that come as binaries for few systems, and Storybook. */
export default defineConfig(config, { testMatch: '*.manual.ts' });
