import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import screens from './example/screens.json' with { type: 'json' };
import { addExample, installed } from './support/projects.ts';
import { run } from './support/run.ts';

let project: string;

test.beforeAll(() => {
  project = installed('native');
  run(project, 'npm', 'install', '@react-native/metro-config@~0.89', 'hermes-engine-cli@0.12');
  addExample(project, 'Example.tsx');
});

for (const mode of ['development', 'production']) {
  test(`Metro's ${mode} bundle runs the example on Fabric in Hermes`, () => {
    run(project, 'node', 'hermes/bundle.js', mode);
    const hasChecks = readFileSync(join(project, 'bundle.js'), 'utf8').includes('has a method named');
    expect(hasChecks).toBe(mode === 'development');

    const system = process.platform === 'darwin' ? 'osx' : 'linux64';
    const output = run(
      project,
      `node_modules/hermes-engine-cli/${system}-bin/hermes`,
      '-w',
      '-O',
      'bundle.js',
    );
    expect(output.split('\n').map((line) => JSON.parse(line))).toEqual(screens);
  });
}
