import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { name: 'eslint-plugin', testTimeout: 60_000 } });
