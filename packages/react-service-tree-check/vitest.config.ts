import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { name: 'source-check', testTimeout: 60_000 } });
