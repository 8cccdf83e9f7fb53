import type { LayoutNode } from '../layout/layout.ts';
import partsText from './parts.tsx?raw';
import { indent, providerLines } from './providers.ts';

const IMPORTS = {
  react: ['Activity', 'Component', 'type ReactNode', 'Suspense', 'useState'],
  'react-service-tree': [
    'decorate',
    'provideAlias',
    'provideAsync',
    'provideClass',
    'provideValue',
    'ServiceProvider',
    'token',
    'useService',
  ],
};

const PARTS = partsText
  .replaceAll('\r\n', '\n')
  .split(/^export /m)
  .slice(1)
  .map((code) => ({ name: /^(?:async )?\w+ (\w+)/.exec(code)?.[1] ?? '', code: code.trim() }));

/** The words of some code, but for those in comments and strings, where a node's name could pose as code. */
const wordsOf = (code: string): string[] =>
  code.replace(/"(?:\\.|[^"\\])*"|'[^'\n]*'|\/\/.*/g, '').match(/\w+/g) ?? [];

/** A layout as a whole `App.tsx`. It declares and imports only what it uses, as strict projects demand. */
export function appFile(company: LayoutNode, isNight: boolean): string {
  const tree = indent(indent(providerLines(company, isNight)));
  const app = ['export default function App() {', '  return (', ...tree, '  );', '}'].join('\n');

  const used = new Set(wordsOf(app));
  // Backwards, since a part uses only those above it.
  for (const { name, code } of PARTS.toReversed()) {
    if (used.has(name)) for (const word of wordsOf(code)) used.add(word);
  }

  const imports = Object.entries(IMPORTS).flatMap(([from, names]) => {
    const needed = names.filter((name) => used.has(name.replace('type ', '')));
    return needed.length ? `import { ${needed.join(', ')} } from '${from}';` : [];
  });
  const parts = PARTS.filter(({ name }) => used.has(name)).map(({ code }) => code);
  return `${[imports.join('\n'), app, ...parts].join('\n\n')}\n`;
}
