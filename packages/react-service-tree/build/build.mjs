/**
 * Builds the package four times: as ES modules and as CommonJS, each with and without React's private fields.
 * All four share the types of the first two.
 */
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rollup } from 'rollup';
import { reorder, splitDeclarations } from './order.mjs';
import { toPlainReads } from './plainReads.mjs';
import { compile, compress, onEngine, withoutFibers } from './plugins.mjs';
import { shortenPrivateWords } from './privateWords.mjs';
import { assignShortNames } from './shortNames.mjs';

const home = join(import.meta.dirname, '..');
const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

/** A source file's path below `src`, without its ending. */
const nameOf = (file) =>
  relative(join(home, 'src'), file)
    .replaceAll('\\', '/')
    .replace(/\.tsx?$/, '');

const { exports } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
const entries = Object.values(exports).flatMap(({ 'react-service-tree-source': file }) =>
  file ? join(home, file) : [],
);

const isClientFile = (file) => readFileSync(file, 'utf8').startsWith("'use client'");

/** Every React app needs these. They make `react/engine` client code, which only client code imports anyway. */
const BASIC = ['react/provider/ServiceProvider', 'react/hooks/useService'];

/**
 * The file of `dist` that a source file goes into. The engine is joined, since that lets Terser simplify it as a whole.
 * What an app may do without stays apart: the features, and the other hooks.
 */
function outputOf(file) {
  const name = nameOf(file);
  const isOptional = name.startsWith('core/features') || (isClientFile(file) && !BASIC.includes(name));
  if (isOptional || entries.includes(file)) return name;
  const [folder] = name.split('/');
  return folder === 'core' || folder === 'react' ? `${folder}/engine` : name;
}

async function bundle(folders, plugins) {
  const modules = await rollup({
    input: Object.fromEntries(entries.map((file) => [nameOf(file), file])),
    external: /^react(-dom)?($|\/)/,
    treeshake: { moduleSideEffects: false, propertyReadSideEffects: false },
    plugins,
    onwarn(warning) {
      // `banner` writes the directive again.
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(warning.message);
    },
  });
  for (const [format, folder] of Object.entries(folders)) {
    await modules.write({
      format,
      dir: join(home, folder),
      manualChunks: (file) => (entries.includes(file) ? undefined : outputOf(file)),
      chunkFileNames: '[name].js',
      banner: ({ moduleIds }) => (moduleIds.some(isClientFile) ? "'use client';" : ''),
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      generatedCode: 'es2015',
      esModule: true,
      interop: 'esModule',
      // The source ships beside it.
      sourcemap: true,
      sourcemapExcludeSources: true,
    });
  }
  writeFileSync(join(home, folders.cjs, 'package.json'), '{ "type": "commonjs", "sideEffects": false }');
}

rmSync(join(home, 'dist'), { recursive: true, force: true });
for (const config of ['tsconfig.build.json', 'tsconfig.build.cjs.json'])
  execFileSync(process.execPath, [tsc, '-p', config, '--emitDeclarationOnly'], {
    cwd: home,
    stdio: 'inherit',
  });

const { files, program } = shortenPrivateWords(home);
const rewrite = { name: 'rewrite', transform: (_, file) => files.get(file.replaceAll('\\', '/')) };
const plugins = [
  rewrite,
  compile(assignShortNames(home, program)),
  onEngine(toPlainReads),
  compress,
  onEngine(splitDeclarations),
  onEngine(reorder),
];
await bundle({ es: 'dist', cjs: 'dist/cjs' }, plugins);
await bundle({ es: 'dist/no-react-internals/esm', cjs: 'dist/no-react-internals/cjs' }, [
  withoutFibers,
  ...plugins,
]);
for (const file of entries) await import(pathToFileURL(join(home, 'dist', `${nameOf(file)}.js`)));
