import { defineConfig } from '@playwright/test';
import { cachingChromiumOptions } from '../../scripts/chromium.ts';

const WITHOUT_FIELDS = '--mode no-react-internals --outDir node_modules/.no-react-internals';

const modes = [
  { name: 'development', command: 'vite', port: 4732 },
  { name: 'production', command: 'vite build && vite preview', port: 4733 },
  {
    name: 'no-react-internals',
    command: `npm run build --prefix ../.. && vite build ${WITHOUT_FIELDS} && vite preview ${WITHOUT_FIELDS}`,
    port: 4734,
    // A short tour. The portal has Suspense above its providers, so this build aborts a page's request only late.
    grep: /asks for everything once|starts afresh|old page stays live|takes its place|goes back after it|hasty clicks|navigate to the order|follows the redirect/,
  },
];

export default defineConfig({
  testDir: 'browser',
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: cachingChromiumOptions() },
  projects: modes.map(({ name, port, grep = /./ }) => ({
    name,
    grep,
    // The tests count the sockets of a whole server.
    workers: 1,
    use: { baseURL: `http://127.0.0.1:${port}` },
  })),
  webServer: modes.map(({ command, port }) => ({
    command: `${command} --port ${port} --strictPort`,
    url: `http://127.0.0.1:${port}/api/status`,
    timeout: 180_000,
  })),
});
