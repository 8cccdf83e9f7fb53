/** Guards the size of the basic import with `provideAsync`: the built package, minified for production and gzipped. */
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUDGETS = { default: 14_650, 'no-react-internals': 11_500 };
const BASIC = 'token, provideValue, provideFactory, provideAsync, ServiceProvider, useService';

async function bundle(contents: string, condition = 'default'): Promise<{ code: string; bytes: number }> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'apps/bench' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    conditions: [condition, 'module'],
    external: ['react'],
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const code = outputFiles[0]?.text ?? '';
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}

const others = {
  'bunshi, for comparison':
    "export { molecule, createScope, ScopeProvider, useMolecule } from 'bunshi/react'",
  'everything in "."': "export * from 'react-service-tree'",
  'everything in "./core"': "export * from 'react-service-tree/core'",
};
for (const [name, source] of Object.entries(others))
  console.log(`${(await bundle(source)).bytes} bytes: ${name}`);

const DEVELOPMENT_TEXTS = [
  'Expected ',
  'Nothing provides',
  'written inline',
  'keeps retrying',
  'is a parameter',
  'flowchart',
];

const faults: string[] = [];
for (const [build, budget] of Object.entries(BUDGETS)) {
  const { code, bytes } = await bundle(`export { ${BASIC} } from 'react-service-tree'`, build);
  console.log(`${bytes} bytes: ${BASIC}, in the ${build} build (budget ${budget})`);
  const leftovers = DEVELOPMENT_TEXTS.filter((text) => code.includes(text));
  if (leftovers.length)
    faults.push(`Development or inspector text is in the ${build} build: ${leftovers.join(', ')}`);
  if (bytes > budget)
    faults.push(`The basic import of the ${build} build is ${bytes - budget} bytes over its budget.`);
}
if (faults.length) throw new Error(faults.join('\n'));
