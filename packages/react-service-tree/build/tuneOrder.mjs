/**
 * Improves `order.json` by trial: it moves a few declarations of the minified basic import at random, and keeps each move
 * that gzip likes. It reads `dist`, so build before and after. Its argument is the number of seconds to try for.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import MagicString from 'magic-string';
import { parseAst } from 'rollup/parseAst';
import { isMovable, ORDER_FILE, reorder } from './order.mjs';

const BASIC = 'token, provideValue, provideFactory, provideAsync, ServiceProvider, useService';
const dist = join(import.meta.dirname, '../dist');
const seconds = Number(process.argv[2] ?? 120);
if (!(seconds > 0)) throw new Error(`Expected a number of seconds, not "${process.argv[2]}".`);

const engines = ['core/engine', 'react/engine'].map((file) => {
  const source = readFileSync(join(dist, `${file}.js`), 'utf8');
  return { file, source, program: parseAst(source) };
});

/** The basic import, as it would be bundled if `dist` had been built with this order. */
async function bundle(order, minify) {
  function load({ path }) {
    const { file, source, program } = engines.find((engine) => path === join(dist, `${engine.file}.js`));
    const text = new MagicString(source);
    reorder(text, program, file, order);
    return { contents: text.toString() };
  }
  const { outputFiles } = await build({
    stdin: { contents: `export { ${BASIC} } from './react/index.js'`, resolveDir: dist },
    bundle: true,
    minify,
    minifySyntax: true,
    format: 'esm',
    write: false,
    external: ['react'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [{ name: 'reorder', setup: ({ onLoad }) => onLoad({ filter: /engine\.js$/ }, load) }],
  });
  return outputFiles[0].text;
}

const declarationsIn = ({ body }) => body.flatMap(({ declarations = [] }) => declarations);
const sizeOf = (code) => gzipSync(code, { level: 9 }).length;

/** For each engine, the declarations that can move, with their minified texts, and the text of the others. */
async function survey(order) {
  const [readable, code] = [await bundle(order, false), await bundle(order, true)];
  const minified = declarationsIn(parseAst(code));
  // The bundler puts a file's path before its code, and a number after a name that both files have.
  const border = readable.search(/react\/engine\.js$/m);
  const parts = engines.map(() => ({ items: [], rest: '' }));
  for (const [index, declaration] of declarationsIn(parseAst(readable)).entries()) {
    const part = parts[declaration.start < border ? 0 : 1];
    const text = `${code.slice(minified[index].start, minified[index].end)},`;
    if (isMovable(declaration))
      part.items.push({ name: declaration.id.name.replace(/(?<=[a-z])2$/i, ''), text });
    else part.rest += text;
  }
  return { order, parts, size: sizeOf(code) };
}

const estimate = (parts) =>
  sizeOf(parts.map(({ items, rest }) => items.map(({ text }) => text).join('') + rest).join(''));
const below = (limit) => Math.floor(Math.random() * limit);

function withRandomMove(parts) {
  const next = parts.map(({ items, rest }) => ({ items: [...items], rest }));
  const { items } = next[below(next.length)];
  const moved = items.splice(below(items.length), 1 + below(1 + below(5)));
  items.splice(below(items.length + 1), 0, ...moved);
  return next;
}

/** A few moves that look good. The minifier's short names depend on the order, so only a bundle tells if they are. */
function propose(parts) {
  let size = estimate(parts);
  for (let trial = 0; trial < 20; trial++) {
    const next = withRandomMove(parts);
    const nextSize = estimate(next);
    if (nextSize <= size + 1) [parts, size] = [next, nextSize];
  }
  const lists = engines.map(({ file }, index) => [
    file,
    parts[index].items.map(({ name }) => name).join(' '),
  ]);
  return Object.fromEntries(lists);
}

let best = await survey(JSON.parse(readFileSync(ORDER_FILE, 'utf8')));
for (const end = Date.now() + seconds * 1000; Date.now() < end; ) {
  const order = propose(best.parts);
  if (sizeOf(await bundle(order, true)) <= best.size) best = await survey(order);
}
writeFileSync(ORDER_FILE, `${JSON.stringify(best.order, null, 2)}\n`);
console.log(`${best.size} bytes`);
