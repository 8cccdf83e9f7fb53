import { fileURLToPath } from 'node:url';
import { defaultClientConditions, defaultServerConditions } from 'vite';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { EXTRACTED, extractExamples } from './scripts/docExamples.ts';

extractExamples();

const SOURCE = 'react-service-tree-source';
const tests = 'packages/react-service-tree/test';

/** Runs the React suites against the React in `tools/<name>`, or the root's if `own` is false. */
function reactProject(name: string, version: string, own = true): TestProjectInlineConfiguration {
  const modules = fileURLToPath(new URL(`tools/${name}/node_modules/`, import.meta.url));
  const alias = [
    { find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/, replacement: `${modules}$1$2` },
  ];
  return {
    extends: true,
    resolve: { alias: own ? alias : [] },
    test: {
      name,
      environment: 'jsdom',
      env: { EXPECTED_REACT: version },
      include: [
        `${tests}/react/**/*.test.tsx`,
        ...(own ? [] : [`${tests}/activity/*.test.tsx`, `${tests}/docs/*.test.tsx`]),
      ],
      setupFiles: [`${tests}/support/setupReact.ts`],
      // So that the alias reaches them.
      server: { deps: { inline: own ? [/react-router|@tanstack\/react-query/] : [] } },
    },
  };
}

export default defineConfig({
  resolve: {
    conditions: [SOURCE, ...defaultClientConditions],
    alias: [{ find: '#docs', replacement: EXTRACTED }],
  },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
  test: {
    execArgv: ['--expose-gc'],
    setupFiles: [`${tests}/support/failOnConsole.ts`],
    testTimeout: 60_000,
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
      reactProject('react-19', '19', false),
      reactProject('react-18', '18'),
      reactProject('react-19.0', '19.0'),
      reactProject('react-next-15', '19.2'),
    ],
  },
});
