/** Puts the manual beside the demo, under `manual/`. It loads nothing of VitePress, so the demo starts at once. */
import { execFile } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { promisify } from 'node:util';
import sirv from 'sirv';
import type { Connect, Plugin } from 'vite';
import { REPOSITORY, readManual } from './manual.ts';

const HOME = join(REPOSITORY, 'apps/manual');
const VITEPRESS = dirname(createRequire(import.meta.url).resolve('vitepress/package.json'));

/** In a process of its own, as VitePress sets `NODE_ENV`. Resolves to its warnings. */
async function build(outDir: string): Promise<string> {
  const { stderr } = await promisify(execFile)(
    process.execPath,
    [join(VITEPRESS, 'bin/vitepress.js'), 'build', HOME, '--outDir', outDir],
    { env: { ...process.env, NODE_ENV: 'production' } },
  );
  return stderr.replace(/^.*(building client|rendering pages).*$/gm, '').trim();
}

/** Differs once a page or a file of the manual has been edited. */
function edition(): string {
  const { pages, files } = readManual(REPOSITORY);
  return [...pages.keys(), ...files].map((source) => statSync(join(REPOSITORY, source)).mtimeMs).join();
}

/** Serves the built manual to a middleware that is mounted at its address. */
function serving(outDir: string): (request: Connect.IncomingMessage, response: ServerResponse) => void {
  const serve = sirv(outDir, { dev: true });
  return (request, response) => {
    // Relative addresses need the slash.
    if (request.url === '/' && !request.originalUrl?.endsWith('/'))
      return void response.writeHead(302, { location: 'manual/' }).end();
    serve(request, response, () => {
      const page = readFileSync(join(outDir, '404.html'));
      response.writeHead(404, { 'content-type': 'text/html' }).end(page);
    });
  };
}

export function manual(): Plugin {
  return {
    name: 'manual',
    async writeBundle({ dir = 'dist' }) {
      const warnings = await build(join(dir, 'manual'));
      if (warnings) this.warn(warnings);
    },
    configureServer({ middlewares, config: { logger } }) {
      const outDir = join(HOME, '.vitepress/dist');
      const serve = serving(outDir);
      let built: string | undefined;
      let queue = Promise.resolve();

      async function buildIfEdited(): Promise<void> {
        const current = edition();
        if (current === built) return;
        logger.info('Building the manual…');
        const warnings = await build(outDir);
        if (warnings) logger.warn(warnings);
        built = current;
      }

      middlewares.use('/manual', (request, response, next) => {
        // At the first visit, and again when a page is loaded after an edit.
        if (!built || request.headers.accept?.includes('text/html')) {
          queue = queue.then(buildIfEdited, buildIfEdited);
        }
        queue.then(() => serve(request, response), next);
      });
    },
    // Left to itself, the preview would answer a wrong address with the demo's page.
    configurePreviewServer({ middlewares, config }) {
      const outDir = resolve(config.root, config.build.outDir, 'manual');
      middlewares.use(posix.join('/', config.base, 'manual'), serving(outDir));
    },
  };
}
