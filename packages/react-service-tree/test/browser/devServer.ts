import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer, defaultClientConditions } from 'vite';

const PAGE =
  '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.jsx"></script>';

/** Serves the app in `root` on the library's source while `visit` runs. */
export async function serveFolder(root, options, visit) {
  const cacheDir = await mkdtemp(join(tmpdir(), 'vite-cache-'));
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    cacheDir,
    plugins: [react()],
    resolve: { conditions: ['react-service-tree-source', ...defaultClientConditions] },
    server: { host: '127.0.0.1', fs: { allow: [root, cacheDir, resolve('.')] }, ...options },
  });
  try {
    await server.listen();
    await visit(server.resolvedUrls.local[0]);
  } finally {
    await server.close();
    await rm(cacheDir, { recursive: true });
  }
}

/** The same for an app of `files`, which start at main.jsx. `visit` also gets their folder. */
export async function withDevServer(files, port, visit) {
  const root = await mkdtemp(join(tmpdir(), 'hot-reload-'));
  await symlink(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries({ 'index.html': PAGE, ...files }))
    await writeFile(join(root, name), text);
  try {
    await serveFolder(root, { port }, (url) => visit(url, root));
  } finally {
    await rm(root, { recursive: true });
  }
}
