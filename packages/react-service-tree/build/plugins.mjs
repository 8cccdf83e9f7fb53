/** The steps of the build, as plugins of Rollup. Each gives a source map, so that `dist` leads back to the TypeScript. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { minify } from 'terser';

/** For `no-react-internals`: the stub in place of the folder that reads React's private fields. */
export const withoutFibers = {
  name: 'without-fibers',
  resolveId(path, importer) {
    if (path.endsWith('/fibers/index.js'))
      return this.resolve(path.replace('index.js', 'absent.js'), importer);
  },
};

/** Turns TypeScript into JavaScript, with `shortNames` in place of the engine's property names. */
export const compile = (shortNames) => ({
  name: 'compile',
  resolveId(path, importer) {
    if (!importer) return path;
    return ['.ts', '.tsx'].map((end) => join(dirname(importer), path.replace(/\.js$/, end))).find(existsSync);
  },
  transform: (source, file) =>
    transform(source, {
      loader: file.endsWith('.tsx') ? 'tsx' : 'ts',
      jsx: 'automatic',
      target: 'es2022',
      sourcefile: file,
      sourcemap: 'external',
      mangleProps: new RegExp(`^(${Object.keys(shortNames).join('|')})$`),
      mangleCache: shortNames,
      // Or it would put "development" in the place of process.env.NODE_ENV.
      platform: 'neutral',
    }),
});

const isEngine = (name, format) => format === 'es' && name.endsWith('/engine');

/** A step that edits the engine's two files. `edit` gets a file's text, its syntax tree and its name. */
export const onEngine = (edit) => ({
  name: edit.name,
  renderChunk(source, { name }, { format }) {
    if (!isEngine(name, format)) return null;
    const text = new MagicString(source);
    edit(text, this.parse(source), name);
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
});

export const compress = {
  name: 'compress',
  /**
   * Declares each function of a file as an arrow, since a minifier can then join all declarations in one. An arrow is
   * not hoisted, so `build.mjs` loads each entry to see that none is used too early.
   */
  transform(source) {
    const text = new MagicString(source);
    for (const statement of this.parse(source).body) {
      const node = statement.declaration ?? statement;
      if (node.type !== 'FunctionDeclaration' || node.generator) continue;
      // An arrow has no `this` of its own.
      if (/\bthis[.,)]/.test(source.slice(node.start, node.end))) continue;
      text.overwrite(node.start, node.id.end, `const ${node.id.name} = ${node.async ? 'async ' : ''}`);
      text.appendLeft(node.body.start, '=> ').appendRight(node.end, ';');
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
  /** Puts the engine's constants where they are used, and drops dead code. Names and lines stay, for stack traces. */
  renderChunk(source, { name }, { format }) {
    if (!isEngine(name, format)) return null;
    return minify(source, {
      module: true,
      ecma: 2020,
      // An app's bundle is larger with any of the first three.
      compress: {
        reduce_funcs: false,
        booleans: false,
        conditionals: false,
        passes: 2,
        directives: false,
        pure_getters: true,
      },
      mangle: false,
      format: { beautify: true, indent_level: 2, preserve_annotations: true },
      sourceMap: true,
    });
  },
};
