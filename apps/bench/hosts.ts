/** Runs the suite, bundled for production, in a fresh process or page for every call. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { chromium, type Page } from '@playwright/test';
import { build, type Plugin } from 'esbuild';
import { chromiumOptions } from '../../scripts/chromium.ts';
import type { Copies } from './copies.ts';
import { sharesOf } from './profile.ts';
import type * as suite from './src/suite.ts';

type Suite = typeof suite;

export interface Host {
  readonly name: string;
  call<Name extends keyof Suite>(
    name: Name,
    ...args: Parameters<Suite[Name]>
  ): Promise<Awaited<ReturnType<Suite[Name]>>>;
  /** Where this library's part in a workload spends its time. */
  profile?(job: suite.Job): Promise<number[]>;
  close(): unknown;
}

const here = fileURLToPath(new URL('.', import.meta.url));

const withVersions = ({ versions }: Copies): Plugin => ({
  name: 'versions',
  setup: ({ onResolve }) => onResolve({ filter: /^\.\/versions\.ts$/ }, () => ({ path: versions })),
});

async function bundle(copies: Copies): Promise<string> {
  const outfile = `${here}dist/suite.js`;
  await build({
    entryPoints: [`${here}src/suite.ts`],
    outfile,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    conditions: ['react-service-tree-source'],
    plugins: [withVersions(copies)],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outfile;
}

export async function inNode(copies: Copies): Promise<Host> {
  await bundle(copies);
  return {
    name: `Node ${process.versions.node} with jsdom`,
    async call(name, ...args) {
      const script = `
        const { window } = new (await import('jsdom')).JSDOM('');
        Object.assign(globalThis, { window, document: window.document });
        const suite = await import('./dist/suite.js');
        process.stdout.write(JSON.stringify(await suite.${name}(...${JSON.stringify(args)})), () => process.exit());`;
      const flags = ['--expose-gc', '--max-old-space-size=8192', '--input-type=module', '--eval', script];
      return JSON.parse((await promisify(execFile)(process.execPath, flags, { cwd: here })).stdout);
    },
    close() {},
  };
}

export async function inChromium(v8Flags: string, copies: Copies): Promise<Host> {
  const code = await readFile(await bundle(copies));
  const launch = chromiumOptions();
  const args = [...launch.args, `--js-flags=--expose-gc ${v8Flags}`, '--enable-precise-memory-info'];
  const browser = await chromium.launch({ ...launch, args });
  // An isolated page gets a clock that is precise to 5 µs.
  const server = createServer(({ url }, response) => {
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    response.setHeader('cross-origin-embedder-policy', 'require-corp');
    response.setHeader('content-type', url === '/suite.js' ? 'text/javascript' : 'text/html');
    response.end(url === '/suite.js' ? code : '<!doctype html>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  async function inPage<T>(task: (page: Page) => Promise<T>): Promise<T> {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return task(page).finally(() => page.close());
  }
  const run = (page: Page, name: string, args: unknown[]): Promise<never> =>
    page.evaluate(`import('/suite.js').then((suite) => suite.${name}(...${JSON.stringify(args)}))`);
  return {
    name: `Chromium ${browser.version()}`,
    call: (name, ...args) => inPage((page) => run(page, name, args)),
    profile: (job) =>
      inPage(async (page) => {
        const session = await page.context().newCDPSession(page);
        await run(page, 'compare', [job]);
        await session.send('Profiler.enable');
        await session.send('Profiler.setSamplingInterval', { interval: 200 });
        await session.send('Profiler.start');
        await run(page, 'compare', [job]);
        return sharesOf((await session.send('Profiler.stop')).profile, String(code));
      }),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
