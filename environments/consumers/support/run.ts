import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect } from '@playwright/test';

export const checkout: string = resolve(import.meta.dirname, '../../..');
export const PNPM = ['npx', '--yes', 'pnpm@10.34.9'] as const;

// npm tells a script about the project that runs it, which would mislead the npm in here.
const isAboutProject = (name: string): boolean => /^npm_(package|lifecycle|config_local_prefix)/.test(name);

export const env: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isAboutProject(name))),
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a command that must succeed, and returns its standard output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${error ?? ''}\n${stdout}\n${stderr}`).toBe(0);
  return stdout.trim();
}
