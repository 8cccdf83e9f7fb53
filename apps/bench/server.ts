/** Runs the server workload as a deployed app would be run: on the installed package, with no bundler. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { version } from 'react';
import type { Row } from './src/measure.ts';

export function compareOnServer(rounds: number, releaseFolder: string | undefined): Row[] {
  const cwd = mkdtempSync(join(tmpdir(), 'bench-server-'));
  const run = (command: string, args: string[], env = process.env): string =>
    execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  try {
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    const pack = (folder: string): string =>
      `./${run('npm', ['pack', '--silent', folder]).trim().split('\n').at(-1)}`;
    run('npm', [
      'install',
      '--prefix',
      cwd,
      pack(join(import.meta.dirname, '../../packages/react-service-tree')),
      ...(releaseFolder ? [`release@file:${pack(releaseFolder)}`] : []),
      `react@${version}`,
      `react-dom@${version}`,
    ]);
    for (const file of ['serverWorkload.mjs', 'serverPages.mjs'])
      copyFileSync(join(import.meta.dirname, 'src', file), join(cwd, file));
    buildSync({
      entryPoints: [join(import.meta.dirname, 'src/measure.ts')],
      outfile: join(cwd, 'measure.mjs'),
    });
    const env = { ...process.env, NODE_ENV: 'production' };
    const args = ['--expose-gc', 'serverWorkload.mjs', String(rounds), ...(releaseFolder ? ['release'] : [])];
    return JSON.parse(run(process.execPath, args, env));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
