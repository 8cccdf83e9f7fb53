import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultClientConditions, defaultServerConditions } from 'vite';
import { defineConfig, mergeConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { PATIENCE } from './packages/react-service-tree/test/support/patience.ts';
import { watchTrees } from './packages/react-service-tree/test/support/watchTrees.ts';
import { EXTRACTED, extractExamples } from './scripts/docExamples.ts';

extractExamples();

const SOURCE = 'react-service-tree-source';
const tests = 'packages/react-service-tree/test';

/** What takes long. `npm test` leaves it to `npm run test:long`. */
const LONG = [
  `${tests}/react/{models,memory}/*.test.tsx`,
  `${tests}/react/{provider/skipped,renders/concurrent,inspector/inspectorTimeline}.test.tsx`,
  `${tests}/withoutFields/*.test.tsx`,
  `${tests}/activity/{unknownReact,replacedWhileHidden}.test.tsx`,
];

/** Runs the React suites against the React in `environments/<folder>`, or else the root's. */
function reactProject(version: string, folder?: string): TestProjectInlineConfiguration {
  const isNewest = !folder || version === 'canary';
  const modules = fileURLToPath(new URL(`environments/${folder}/node_modules/`, import.meta.url));
  const alias = [
    { find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/, replacement: `${modules}$1$2` },
  ];
  return {
    extends: true,
    resolve: { alias: folder ? alias : [] },
    test: {
      name: `react-${version}`,
      environment: 'jsdom',
      env: {
        EXPECTED_REACT: version,
        REACT_FOLDER: fileURLToPath(new URL(folder ? `environments/${folder}` : '.', import.meta.url)),
      },
      include: [
        `${tests}/react/**/*.test.tsx`,
        ...(isNewest ? [`${tests}/activity/*.test.tsx`] : []),
        ...(folder ? [] : [`${tests}/docs/*.test.tsx`, `${tests}/withoutFields/*.test.tsx`]),
      ],
      setupFiles: [`${tests}/support/setupReact.ts`],
      // So that the alias reaches them.
      server: { deps: { inline: folder ? [/react-router|@tanstack\/react-query/] : [] } },
    },
  };
}

/** Runs a React project with the stub that the build for `no-react-internals` has. */
function withoutFields(project: TestProjectInlineConfiguration): TestProjectInlineConfiguration {
  const stub = { find: /\/fibers\/index\.js$/, replacement: '/fibers/absent.js' };
  // So that one test's loop does not put the next one's providers under suspicion.
  const forgetSuspects = {
    name: 'forget-suspects',
    transform: (code: string, id: string) =>
      id.endsWith('renders/suspects.ts')
        ? { code: `${code}\nglobalThis.forgetSuspects = () => suspects.clear();`, map: null }
        : null,
  };
  return mergeConfig(project, {
    plugins: [forgetSuspects],
    resolve: { alias: [stub] },
    test: {
      name: 'no-internals',
      env: { NO_REACT_INTERNALS: 'true' },
      include: [`${tests}/withoutFields/*.test.tsx`],
      // The first is about the stubbed code itself. The manual's examples are written for the default build.
      exclude: [`${tests}/activity/unknownReact.test.tsx`, `${tests}/docs/*`],
    },
  });
}

/** Runs a project on `dist`, which users get, in place of the source. There `invariants.ts` finds nothing to check. */
function onBuild(project: TestProjectInlineConfiguration, name: string): TestProjectInlineConfiguration {
  const dist = fileURLToPath(new URL('packages/react-service-tree/dist', import.meta.url));
  const alias = [
    { find: /^react-service-tree$/, replacement: `${dist}/react/index.js` },
    { find: /^react-service-tree\/(\w+)$/, replacement: `${dist}/$1/index.js` },
    { find: /^react-service-tree\/(\w+\/\w+)$/, replacement: `${dist}/$1.js` },
  ];
  // It reads one of the engine's fields, which the build renames.
  const exclude = [`${tests}/react/inspector/inspectorWatchers.test.tsx`];
  return mergeConfig(project, { resolve: { alias }, test: { name, exclude, env: { MODEL_SOURCE: dist } } });
}

/** React 18 and 19.3 get the long runs in full. With these as well, CI would take too long. */
function withShortRuns(project: TestProjectInlineConfiguration): TestProjectInlineConfiguration {
  return mergeConfig(project, { test: { env: { SHORT_RUNS: 'true' } } });
}

const newest = reactProject('19');

export default defineConfig({
  plugins: [
    {
      name: 'watch-trees',
      enforce: 'pre',
      transform: (code, id) =>
        id.endsWith('src/core/scopes/version.ts') ? { code: watchTrees(code), map: null } : null,
    },
  ],
  resolve: {
    conditions: [SOURCE, ...defaultClientConditions],
    alias: [{ find: '#docs', replacement: EXTRACTED }],
  },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
  test: {
    // Many tests wait for React's own timers, so one worker for each core would leave the cores half idle.
    maxWorkers: 3 * availableParallelism(),
    execArgv: ['--expose-gc'],
    setupFiles: [`${tests}/support/failOnSpin.ts`, `${tests}/support/failOnConsole.ts`],
    testTimeout: 3 * PATIENCE,
    hookTimeout: PATIENCE,
    // React 19.3's own fault, for any promise that settles after a hidden Activity that waited for it is gone.
    onUnhandledError: ({ message }) => !message.includes("null (reading '_retryCache')"),
    projects: [
      'packages/*/vitest.config.ts',
      {
        extends: true,
        test: {
          name: 'node',
          include: [`${tests}/node/*.test.ts`, 'apps/*/test/*.test.ts'],
          typecheck: {
            enabled: true,
            include: [`${tests}/types/*.test-d.tsx`],
            tsconfig: `${tests}/types/tsconfig.json`,
          },
        },
      },
      {
        extends: true,
        resolve: { alias: [{ find: /^react(?=$|\/jsx)/, replacement: 'preact/compat' }] },
        test: { name: 'preact', environment: 'jsdom', include: [`${tests}/preact/*.test.tsx`] },
      },
      mergeConfig(reactProject('19'), { test: { exclude: LONG } }),
      { ...newest, test: { ...newest.test, name: 'long', include: LONG } },
      // One run serves two ends: it tests the build, and the pinned canary.
      withShortRuns(onBuild(reactProject('canary', 'react-canary'), 'built')),
      onBuild({ extends: true, test: { include: [`${tests}/node/*.test.ts`] } }, 'built-node'),
      reactProject('18', 'react-18'),
      withoutFields(process.env.NO_INTERNALS_ON_18 ? reactProject('18', 'react-18') : reactProject('19')),
      withShortRuns(reactProject('19.0', 'react-19.0')),
      withShortRuns(reactProject('19.2', 'react-next-15')),
      withShortRuns(reactProject('canary', process.env.CANARY_FOLDER ?? 'react-canary')),
    ],
  },
});
