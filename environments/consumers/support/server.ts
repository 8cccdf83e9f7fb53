import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import { env } from './run.ts';

export interface Server {
  project: string;
  /** A script in the project's node_modules, and its arguments. */
  command: readonly string[];
  port: number;
}

export interface Running {
  origin: string;
  /** What it has written to its standard error. */
  errors(): string;
  stop(): Promise<void>;
}

/** Starts a server on the loopback address, and waits until it answers. */
export async function serve({ project, command: [script, ...args], port }: Server): Promise<Running> {
  // react-router-serve has no flags, and ignores this one.
  const child = spawn(process.execPath, [`node_modules/${script}`, ...args, '--port', String(port)], {
    cwd: project,
    env: { ...env, HOST: '127.0.0.1', PORT: String(port) },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  const origin = `http://127.0.0.1:${port}`;
  async function stop(): Promise<void> {
    child.kill();
    // A server may wait for its clients' idle connections.
    const impatience = setTimeout(() => child.kill('SIGKILL'), 5_000);
    await exited;
    clearTimeout(impatience);
  }
  try {
    await expect(async () => (await fetch(origin)).text()).toPass({ timeout: 120_000 });
  } catch (cause) {
    await stop();
    throw new Error(`${script} did not start:\n${errors}`, { cause });
  }
  return { origin, errors: () => errors, stop };
}
