import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { transformSync } from 'esbuild';
import { installed } from './support/projects.ts';
import { run } from './support/run.ts';

const EXAMPLE = ['7 cars by truck', '74 cars by train', 'train disposed', 'truck disposed'];
const WITHOUT_SYMBOLS = '--import=./withoutDisposeSymbols.mjs';
const linesOf = (fixture, ...args) => run(installed(fixture), 'node', ...args).split('\n');

test('the entries that need no React run without it', () => {
  expect(linesOf('node', 'example.mjs')).toEqual(EXAMPLE);
  expect(linesOf('node', '--conditions=react-server', 'example.mjs')).toEqual(EXAMPLE);
  linesOf(
    'node',
    '--eval',
    "import('react-service-tree/config'); import('react-service-tree/inspector/data')",
  );
});

test('every entry but the inspector panel loads under react-server, with all its exports', () => {
  const entries = ['', '/core', '/config', '/testing', '/inspector/data'].map(
    (path) => `react-service-tree${path}`,
  );
  const exportsWith = (...flags) => JSON.parse(linesOf('app', ...flags, 'node/entries.mjs', ...entries)[0]);
  const onServer = exportsWith('--conditions=react-server');
  expect(onServer['react-service-tree']).toEqual(expect.arrayContaining(['createScope', 'useService']));
  expect(onServer).toEqual(exportsWith());
});

test('require and import give one copy', () => {
  expect(linesOf('app', 'node/copies.cjs')).toEqual(['train from one copy']);
});

test('the two builds work together where require cannot load an ES module', () => {
  const lines = linesOf('app', '--no-experimental-require-module', 'node/copies.cjs');
  expect(lines).toEqual(['train from two copies']);
});

test.describe('without Symbol.dispose', () => {
  test('the registered symbol disposes', () => {
    expect(linesOf('node', WITHOUT_SYMBOLS, 'example.mjs')).toEqual(EXAMPLE);
  });

  test('compiled `await using` awaits a scope, and a method named "undefined" gets a warning', () => {
    const file = join(installed('node'), 'disposal.mjs');
    writeFileSync(file, transformSync(readFileSync(file, 'utf8'), { target: 'es2022' }).code);
    expect(linesOf('node', WITHOUT_SYMBOLS, 'disposal.mjs')).toEqual([
      expect.stringContaining('Wreck has a method named "undefined"'),
      'ferry disposed',
      'block left',
    ]);
  });
});
