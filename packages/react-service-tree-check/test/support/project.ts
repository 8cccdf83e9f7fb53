import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { main } from '../../src/cli.ts';

/** Writes `files` to a folder in which nothing is installed, for as long as `use` runs. */
export async function inProject(files, use) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'source-check-')));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const run = (files, ...args) => inProject(files, (folder) => main(args, folder));

export function readsIn(folder, ...args) {
  const { status, output } = main([...args, '--json'], folder);
  if (status === 2) throw new Error(output);
  return JSON.parse(output).reads;
}

/** The verdicts that comments such as `// missing` expect, by `file:line`. */
export const expectedVerdicts = (files) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) =>
      text.split('\n').flatMap((line, index) => {
        const verdict = /\/\/ (provided|missing|unknown)$/.exec(line)?.[1];
        return verdict ? [[`${name}:${index + 1}`, verdict]] : [];
      }),
    ),
  );

/** The worst verdict on each line. */
export function verdictsByLine(reads) {
  const worstLast = ['provided', 'unknown', 'missing'].flatMap((name) =>
    reads.filter(({ verdict }) => verdict === name),
  );
  return Object.fromEntries(worstLast.map(({ file, line, verdict }) => [`${file}:${line}`, verdict]));
}
