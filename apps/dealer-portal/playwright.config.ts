import { defineConfig } from '@playwright/test';
import { cachingChromiumOptions } from '../../scripts/chromium.ts';

function buildAndServe(mode: string): string {
  const options = `--mode ${mode} --outDir node_modules/.${mode}`;
  return `vite build --logLevel error ${options} && vite preview ${options}`;
}

const LONGEST_FILE = 'portal.spec.ts';

/** The tests count the sockets of a whole server. So each of these has a server, and runs one test at a time. */
const lanes = [
  // Vite allows a project one dev server, so this is a bundle with React's development build.
  {
    name: 'development',
    command: buildAndServe('development'),
    env: { NODE_ENV: 'development' },
    testMatch: LONGEST_FILE,
  },
  { name: 'development, the rest', command: 'vite', testIgnore: LONGEST_FILE },
  { name: 'production', command: buildAndServe('production'), testMatch: LONGEST_FILE },
  { name: 'production, the rest', command: buildAndServe('production-rest'), testIgnore: LONGEST_FILE },
  {
    name: 'no-react-internals',
    command: `npm run build --prefix ../.. && ${buildAndServe('no-react-internals')}`,
    // A short tour. The portal has Suspense above its providers, so this build aborts a page's request only late.
    grep: /asks for everything once|starts afresh|old page stays live|takes its place|goes back after it|hasty clicks|navigate to the order|follows the redirect/,
  },
];

const FIRST_PORT = 4732;

export default defineConfig({
  testDir: 'browser',
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  // The tests mostly wait for the mock server.
  workers: lanes.length,
  outputDir: '../../test-results/portal',
  timeout: 240_000,
  expect: { timeout: 45_000 },
  use: { launchOptions: cachingChromiumOptions() },
  projects: lanes.map(({ command, env, ...tests }, index) => ({
    ...tests,
    workers: 1,
    use: { baseURL: `http://127.0.0.1:${FIRST_PORT + index}` },
  })),
  // Playwright starts them one after another.
  webServer: lanes.map(({ command, env = {} }, index) => ({
    env,
    command: `${command} --port ${FIRST_PORT + index} --strictPort`,
    url: `http://127.0.0.1:${FIRST_PORT + index}/api/status`,
    timeout: 300_000,
  })),
});
