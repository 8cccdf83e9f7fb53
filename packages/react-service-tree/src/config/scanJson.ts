import { configError, show } from './configError.js';

type Expecting = 'a value' | 'a name in double quotes' | '":"' | 'more' | 'the end of the document';

const SCALAR = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** A line comment, the start of a block comment, punctuation, a bare word, or the end of the text. */
const TOKEN_START = /\/\/[^\r\n]*|\/\*|[{}[\]:,"]|\S[^\s{}[\]:,"/]*|$/g;

function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && !'"\r\n'.includes(text.charAt(at))) at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function errorAt(text: string, index: number, problem: string): Error {
  const lines = text.slice(0, index).split(/\r\n|\r|\n/);
  return configError([`line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`], problem);
}

/** The first token from `from` on, past spaces and comments. At the end of the text it is empty. */
function nextToken(text: string, from: number): { token: string; index: number } {
  TOKEN_START.lastIndex = from;
  for (;;) {
    const { 0: start, index } = TOKEN_START.exec(text) as RegExpExecArray;
    if (start === '/*') {
      const end = text.indexOf('*/', index + 2);
      if (end < 0) throw errorAt(text, index, 'This comment never ends. Close it with */.');
      TOKEN_START.lastIndex = end + 2;
    } else if (!start.startsWith('//')) {
      return { token: start === '"' ? text.slice(index, stringEnd(text, index)) : start, index };
    }
  }
}

function adviceFor(token: string): string {
  if (/^['‘’“”„]/.test(token)) return ' JSON needs straight double quotes.';
  return /^[/#]/.test(token) ? ' A comment starts with // or /*.' : '';
}

/**
 * Checks JSON text and returns it without comments, trailing commas and the spaces between tokens,
 * no-break ones included. `JSON.parse` alone gives no line on most engines, and keeps the last of two
 * equal names in silence.
 */
export function scanJson(text: string): string {
  const tokens: string[] = [];
  /** For each open object, the names in it; for each open list, `null`. */
  const open: (Set<string> | null)[] = [];
  let expecting: Expecting = 'a value';

  for (let from = 0; ; ) {
    const { token, index } = nextToken(text, from);
    from = index + token.length;
    const isString = token.startsWith('"');
    const fail = (problem: string): never => {
      throw errorAt(text, index, problem);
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
    if (token === closer && (expecting === 'more' || previous === ',' || previous === (names ? '{' : '['))) {
      if (previous === ',') tokens.pop();
      open.pop();
      expecting = afterValue();
    } else if (expecting === 'more' && token === ',')
      expecting = names ? 'a name in double quotes' : 'a value';
    else if (expecting === '":"' && token === ':') expecting = 'a value';
    else if (expecting === 'a name in double quotes' && isString) {
      const name = readString();
      if (names?.has(name)) fail(`${show(name)} is given twice. Keep one.`);
      names?.add(name);
      expecting = '":"';
    } else if (expecting === 'a value' && (token === '{' || token === '[')) {
      open.push(token === '{' ? new Set() : null);
      if (token === '{') expecting = 'a name in double quotes';
    } else if (expecting === 'a value' && (isString || SCALAR.test(token))) {
      if (isString) readString();
      expecting = afterValue();
    } else {
      const wanted = expecting === 'more' ? `"," or "${closer}"` : expecting;
      const found = token ? show(token) : 'the end of the document';
      fail(`It is not valid JSON: expected ${wanted}, but found ${found}.${adviceFor(token)}`);
    }
    tokens.push(token);
  }
}
