/**
 * Builds the package four times: as ES modules and as CommonJS, each with and without React's private fields.
 * All four share the types of the first two.
 */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { transform } from 'esbuild';
import { SHORT_NAMES } from './shortNames.mjs';

const home = join(import.meta.dirname, '..');
const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

const BUILDS = [
  { folder: 'dist' },
  { folder: 'dist/cjs', isCommonJs: true },
  { folder: 'dist/no-react-internals/esm', isBare: true },
  { folder: 'dist/no-react-internals/cjs', isBare: true, isCommonJs: true },
];

function compile({ folder, isCommonJs, isBare }) {
  const config = isCommonJs ? 'tsconfig.build.cjs.json' : 'tsconfig.build.json';
  const noTypes = ['declaration', 'declarationMap', 'isolatedDeclarations'].flatMap((name) => [
    `--${name}`,
    'false',
  ]);
  const options = ['-p', config, '--outDir', folder, ...(isBare ? noTypes : [])];
  execFileSync(process.execPath, [tsc, ...options], { cwd: home, stdio: 'inherit' });
  if (isCommonJs)
    writeFileSync(join(home, folder, 'package.json'), '{ "type": "commonjs", "sideEffects": false }');
}

/** Leaves `absent.js` as the folder's only module, under the name of the one that it stands in for. */
function removeFibers(folder) {
  const fibers = join(home, folder, 'react/renders/fibers');
  for (const name of readdirSync(fibers)) if (!name.startsWith('absent.')) rmSync(join(fibers, name));
  for (const end of ['.js', '.js.map']) renameSync(join(fibers, `absent${end}`), join(fibers, `index${end}`));
}

/** The source map that it writes leads back to the TypeScript, through that of `tsc`. */
async function shortenNames(file) {
  const source = readFileSync(file, 'utf8').replace(/\/\/# sourceMappingURL=.*/, '');
  // Such a name may be used as `record[name]`, or be exported from CommonJS, and neither would be shortened.
  const quoted = [...source.replace(/\/\*.*?\*\/|^ *\/\/[^\n]*/gms, '').matchAll(/['"](\w+)['"]/g)].find(
    ([, name]) => Object.hasOwn(SHORT_NAMES, name),
  );
  if (quoted) throw new Error(`"${quoted[1]}" is a string in ${file}, so shortNames.mjs may not list it.`);
  const earlierMap = readFileSync(`${file}.map`).toString('base64');
  const { code, map } = await transform(
    `${source}//# sourceMappingURL=data:application/json;base64,${earlierMap}`,
    {
      sourcefile: basename(file),
      sourcemap: 'external',
      sourcesContent: false,
      mangleProps: new RegExp(`^(${Object.keys(SHORT_NAMES).join('|')})$`),
      mangleCache: SHORT_NAMES,
      // Or it would put "development" in the place of process.env.NODE_ENV.
      platform: 'neutral',
    },
  );
  writeFileSync(file, `${code}//# sourceMappingURL=${basename(file)}.map\n`);
  writeFileSync(`${file}.map`, map);
}

function checkNamesAreInternal() {
  for (const report of readdirSync(join(home, 'api'))) {
    const members = readFileSync(join(home, 'api', report), 'utf8').matchAll(
      /^ +(?:readonly )?(\w+)\??[:(<]/gm,
    );
    const clash = [...members].find(([, name]) => Object.hasOwn(SHORT_NAMES, name));
    if (clash)
      throw new Error(`"${clash[1]}" is public in api/${report}, so shortNames.mjs may not list it.`);
  }
}

checkNamesAreInternal();
rmSync(join(home, 'dist'), { recursive: true, force: true });
for (const build of BUILDS) {
  compile(build);
  if (build.isBare) removeFibers(build.folder);
}
const files = readdirSync(join(home, 'dist'), { recursive: true }).filter((name) => name.endsWith('.js'));
await Promise.all(files.map((name) => shortenNames(join(home, 'dist', name))));
