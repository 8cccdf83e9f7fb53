import { defineConfig } from '@playwright/test';
import { cachingChromiumOptions } from '../../scripts/chromium.ts';

const modes = [
  { name: 'development', command: 'vite', port: 4732 },
  { name: 'production', command: 'vite build && vite preview', port: 4733 },
];

export default defineConfig({
  testDir: 'browser',
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  workers: modes.length,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: cachingChromiumOptions() },
  projects: modes.map(({ name, port }) => ({
    name,
    // The tests count the sockets of a whole server.
    workers: 1,
    use: { baseURL: `http://127.0.0.1:${port}` },
  })),
  webServer: modes.map(({ command, port }) => ({
    command: `${command} --port ${port} --strictPort`,
    url: `http://127.0.0.1:${port}/api/status`,
  })),
});
