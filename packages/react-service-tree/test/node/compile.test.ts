import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EXTRACTED, modulesIn, pages, quotesIn } from '../../../../scripts/docExamples.ts';

const compile = (folder) =>
  spawnSync('npx', ['tsc', '-p', folder, '--pretty', 'false'], { encoding: 'utf8' });

it('type-checks the code in the docs', () => {
  expect(readdirSync(EXTRACTED)).toEqual(
    expect.arrayContaining(['README.tsx', 'lookup.tsx', 'migration.ts', 'stores.tsx']),
  );
  expect(compile(EXTRACTED)).toMatchObject({ stdout: '', status: 0 });
});

it('gives each module of the docs a name of its own', () => {
  const names = pages().flatMap((page) => [...modulesIn(page).keys()].map((name) => name.toLowerCase()));
  expect(names).toEqual([...new Set(names)]);
});

it('quotes files in the docs as they are', () => {
  const quotes = pages().flatMap(quotesIn);
  const unindented = (text) => text.replace(/^ +/gm, '');
  expect(quotes.length).toBeGreaterThan(0);
  for (const { code, source } of quotes) expect(unindented(source)).toContain(unindented(code));
});

it('checks a module of 200 bindings, and names the one dependency that it lacks', () => {
  const ids = [...Array(201).keys()];
  const binding = (id) =>
    `provideFactory(K${id}, [K${id - 1}, K${id >> 1}], (a, b) => ({ s${id}: a.s${id - 1} + b.s${id >> 1} }))`;
  const source = `
    import { defineServices, provideFactory, token } from 'react-service-tree/core';
    ${ids.map((id) => `interface S${id} { s${id}: number }; const K${id} = token<S${id}>('K${id}');`).join('\n')}
    defineServices([${ids.slice(1).map(binding)}], { requires: [K0] });
    defineServices([${ids.slice(1).map(binding)}]);`;
  const folder = join(EXTRACTED, '.large');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'module.ts'), source);
  writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../tsconfig.json", "include": ["module.ts"] }');
  const { stdout } = compile(folder);
  expect(stdout.match(/error TS/g)).toHaveLength(1);
  expect(stdout).toMatch(/a dependency is neither in this list nor in requires.{1,3} Token<S0>/);
});

it('marks each binding whose dependency is missing, and names the key in the first line of the error', () => {
  const source = `import { defineServices, named, provideClass, provideFactory, token } from 'react-service-tree/core';
    interface Transporter { deliver(): void }
    const Transporter = token<Transporter>('Transporter'), Report = token<string>('Report');
    class Api { url = '' }
    class Producer { constructor(readonly transporter: Transporter) {} }
    defineServices([
      provideClass(Producer, [named(Transporter, 'train')]),
      provideClass(Transporter, [], class { deliver() {} }),
      [provideFactory(Report, [Producer, Api], String)],
    ]);`;
  const folder = join(EXTRACTED, '.incomplete');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'module.ts'), source);
  writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../tsconfig.json", "include": ["module.ts"] }');
  const errors = compile(folder).stdout.trim().split('\n');
  expect(errors.map((line) => line.match(/\((\d+),.*nor in requires': (.*); }/).slice(1))).toEqual([
    ['7', 'Key<Transporter, "train">'],
    ['9', 'Token<Api>'],
  ]);
});
