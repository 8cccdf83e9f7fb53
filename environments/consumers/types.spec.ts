import { test } from '@playwright/test';
import { addExample, addReadme, installed } from './support/projects.ts';
import { run } from './support/run.ts';

for (const [name, typescript, config] of [
  ['TypeScript 7', 'typescript-7', 'tsconfig.json'],
  ['TypeScript 5.4', 'typescript', 'tsconfig.json'],
  ['TypeScript 5.4 and moduleResolution: node', 'typescript', 'tsconfig.node10.json'],
]) {
  test(`every entry and the examples type-check with ${name}`, () => {
    const app = installed('app');
    addReadme(app, 'types');
    addExample(app, 'types/Example.tsx');
    run(app, 'node', `node_modules/${typescript}/bin/tsc`, '-p', `types/${config}`);
  });
}

for (const [name, typescript] of [
  ['TypeScript 7', 'typescript-7'],
  ['TypeScript 5.4', 'typescript'],
]) {
  test(`a library that exports and wraps our functions gets declarations from ${name}`, () => {
    run(installed('app'), 'node', `node_modules/${typescript}/bin/tsc`, '-p', 'types/tsconfig.library.json');
  });
}
