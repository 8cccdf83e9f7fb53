import { configError, show } from './configError.js';

type Expecting = 'a value' | 'a name in double quotes' | '":"' | 'more' | 'the end of the document';

const SCALAR = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && !'"\r\n'.includes(text.charAt(at))) at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function adviceFor(token: string, previous: string): string {
  if (/^['‘’“”„]/.test(token)) return ' JSON needs straight double quotes.';
  if (/^[/#]/.test(token)) return ' JSON has no comments.';
  if (previous === ',' && /^[}\]]/.test(token)) return ' Remove the comma before it.';
  return '';
}

/**
 * Checks JSON text and returns it without the spaces between tokens, no-break ones included.
 * `JSON.parse` alone gives no line on most engines, and keeps the last of two equal names in silence.
 */
export function scanJson(text: string): string {
  const next = /[{}[\]:,"]|[^\s{}[\]:,"]+|$/g;
  const tokens: string[] = [];
  /** For each open object, the names in it; for each open list, `null`. */
  const open: (Set<string> | null)[] = [];
  let expecting: Expecting = 'a value';

  for (;;) {
    const { 0: start, index } = next.exec(text) as RegExpExecArray;
    if (start === '"') next.lastIndex = Math.min(stringEnd(text, index), text.length);
    const token = text.slice(index, next.lastIndex);
    const fail = (problem: string): never => {
      const lines = text.slice(0, index).split(/\r\n|\r|\n/);
      throw configError([`line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`], problem);
    };
    const readString = (): string => {
      try {
        return JSON.parse(token);
      } catch {
        return fail(
          'This text is not valid JSON: it has no closing quote, or holds a tab or a stray backslash.',
        );
      }
    };
    const names = open.at(-1);
    const closer = names ? '}' : ']';
    const previous = tokens.at(-1) ?? '';
    const afterValue = (): Expecting => (open.length ? 'more' : 'the end of the document');

    if (expecting === 'the end of the document' && !token) return tokens.join('');
    if (token === closer && (expecting === 'more' || previous === (names ? '{' : '['))) {
      open.pop();
      expecting = afterValue();
    } else if (expecting === 'more' && token === ',')
      expecting = names ? 'a name in double quotes' : 'a value';
    else if (expecting === '":"' && token === ':') expecting = 'a value';
    else if (expecting === 'a name in double quotes' && start === '"') {
      const name = readString();
      if (names?.has(name)) fail(`${show(name)} is given twice. Keep one.`);
      names?.add(name);
      expecting = '":"';
    } else if (expecting === 'a value' && (token === '{' || token === '[')) {
      open.push(token === '{' ? new Set() : null);
      if (token === '{') expecting = 'a name in double quotes';
    } else if (expecting === 'a value' && (start === '"' || SCALAR.test(token))) {
      if (start === '"') readString();
      expecting = afterValue();
    } else {
      const wanted = expecting === 'more' ? `"," or "${closer}"` : expecting;
      const found = token ? show(token) : 'the end of the document';
      fail(`It is not valid JSON: expected ${wanted}, but found ${found}.${adviceFor(token, previous)}`);
    }
    tokens.push(token);
  }
}
