import { extname } from 'node:path';
import type { Plugin } from 'vite';
import { renderManual, type Site } from './renderManual.ts';

const TYPES: Record<string, string> = { '.html': 'text/html', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Puts the manual of the repository at `root` beside the demo, under `manual/`. */
export function manual(root: string): Plugin {
  return {
    name: 'manual',
    generateBundle() {
      for (const [name, source] of renderManual(root, (message) => this.warn(message))) {
        this.emitFile({ type: 'asset', fileName: `manual/${name}`, source });
      }
    },
    configureServer({ middlewares, config }) {
      let site: Site | undefined;
      middlewares.use('/manual', (request, response, next) => {
        const name = decodeURIComponent(request.url?.slice(1).split('?')[0] || 'index.html');
        // Anew for each page, so that a reload shows an edit.
        if (!site || name.endsWith('.html')) site = renderManual(root, config.logger.warnOnce);
        if (!site.has(name)) return next();
        const type = TYPES[extname(name)];
        if (type) response.setHeader('Content-Type', type);
        response.end(site.get(name));
      });
    },
  };
}
