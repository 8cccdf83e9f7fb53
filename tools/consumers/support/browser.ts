import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, type Page } from '@playwright/test';
import { collectFaults } from '../../../scripts/pageFaults.ts';
import screens from '../example/screens.json' with { type: 'json' };
import { env } from './run.ts';

interface Server {
  project: string;
  /** A script in the project's node_modules, and its arguments but for the port. */
  command: readonly string[];
  port: number;
}

/** Serves an app while `visit` runs, and fails on any error or warning in the page. */
export async function whileServing(
  page: Page,
  { project, command: [script, ...args], port }: Server,
  visit: (origin: string) => Promise<void>,
): Promise<void> {
  const server = spawn(process.execPath, [`node_modules/${script}`, ...args, '--port', String(port)], {
    cwd: project,
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(server, 'exit');
  const origin = `http://127.0.0.1:${port}`;
  const faults = collectFaults(page);
  try {
    await expect(() => fetch(origin)).toPass({ timeout: 60_000 });
    await visit(origin);
    expect(faults).toEqual([]);
  } finally {
    await page.close();
    server.kill();
    await exited;
  }
}

/** Presses through the example, and checks each of its screens. */
export async function expectExample(page: Page, url: string): Promise<void> {
  // A button that came from a server does nothing until its scripts have run.
  await page.goto(url, { waitUntil: 'networkidle' });
  for (const lines of screens) {
    await expect(page.locator('p:visible')).toHaveText(lines);
    await page.getByRole('button', { name: 'Next', exact: true }).click();
  }
}
