import { join } from 'node:path';
import { test } from '@playwright/test';
import { addExample, installed } from './support/projects.ts';
import { run } from './support/run.ts';

for (const [name, fixture, folder, example] of [
  ['plain Jest', 'app', 'jest', 'Example.cjs'],
  ['ts-jest', 'app', 'ts-jest', 'Example.tsx'],
  ["React Native's preset", 'native', '.', 'Example.tsx'],
]) {
  test(`${name} runs the example with no transform settings`, () => {
    const project = installed(fixture);
    addExample(project, join(folder, example));
    run(join(project, folder), 'node', join(project, 'node_modules/jest/bin/jest.js'));
  });
}
