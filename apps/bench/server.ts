/** Runs the server workload as a deployed app would be run: on the installed package, with no bundler. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { version } from 'react';
import type { Row } from './src/measure.ts';

export function compareOnServer(rounds: number): Row[] {
  const cwd = mkdtempSync(join(tmpdir(), 'bench-server-'));
  const run = (command: string, args: string[], env = process.env): string =>
    execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  try {
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    const packed = run('npm', [
      'pack',
      '--silent',
      join(import.meta.dirname, '../../packages/react-service-tree'),
    ]);
    run('npm', [
      'install',
      '--prefix',
      cwd,
      `./${packed.trim().split('\n').at(-1)}`,
      `react@${version}`,
      `react-dom@${version}`,
    ]);
    copyFileSync(join(import.meta.dirname, 'src/serverWorkload.mjs'), join(cwd, 'workload.mjs'));
    buildSync({
      entryPoints: [join(import.meta.dirname, 'src/measure.ts')],
      outfile: join(cwd, 'measure.mjs'),
    });
    const env = { ...process.env, NODE_ENV: 'production' };
    return JSON.parse(run(process.execPath, ['--expose-gc', 'workload.mjs', String(rounds)], env));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
