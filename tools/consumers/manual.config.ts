import { defineConfig } from '@playwright/test';
import config from './playwright.config.ts';

/** Engines that come as large binaries for few systems, and so stay out of CI. */
export default defineConfig(config, { testMatch: '*.manual.ts' });
