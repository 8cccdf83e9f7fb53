import { configError } from './configError.js';

/** JSON starts with an ASCII character, so the zero bytes around it tell UTF-16 even without a mark. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw configError([], 'It is UTF-32, or not text at all. Save it as UTF-8.');
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return 'utf-8';
}

/** Legacy code pages cannot be told apart, so they are refused and never guessed. */
export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [before = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd');
    const line = before.split(/\r\n|\r|\n/).length;
    throw configError([`line ${line}`], `It is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`);
  }
}
