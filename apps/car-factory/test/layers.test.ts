import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const src = fileURLToPath(new URL('../src', import.meta.url));
const LAYERS = ['domain', 'layout', 'services', 'source', 'ui', 'main.tsx'];
const files = readdirSync(src, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
const importsOf = (file) =>
  [...readFileSync(join(src, file), 'utf8').matchAll(/^(?:import|export|\}).* from '([^']+)';$/gm)].map(
    (match) => match[1],
  );
const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0]);

it('imports only from the same layer or a lower one, types included', () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((path) => path.startsWith('.') && layerOf(join(dirname(file), path)) > layerOf(file))
      .map((path) => `${file} → ${path}`),
  );
  expect(upward).toEqual([]);
});

it('keeps React and the library out of the domain', () => {
  const imports = files.filter((file) => layerOf(file) === 0).flatMap(importsOf);
  expect(imports.filter((path) => !path.startsWith('./'))).toEqual(['zustand/vanilla']);
});
