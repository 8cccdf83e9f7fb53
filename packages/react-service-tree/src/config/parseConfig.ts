import { configError } from './configError.js';
import { decode } from './decode.js';
import { scanJson } from './scanJson.js';

/** JSON text, the bytes of a JSON file, or an object that is already parsed. */
export type ConfigInput = string | ArrayBuffer | ArrayBufferView | object;

const MAX_BYTES = 1_000_000;

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw configError([], 'It is larger than the limit of 1 MB.');
}

function bytesOf(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // Not `instanceof`: a buffer may come from another realm, as it does under jsdom.
  const isBuffer = Object.prototype.toString.call(input).endsWith('ArrayBuffer]');
  return isBuffer ? new Uint8Array(input as ArrayBuffer) : undefined;
}

/**
 * The reading step of `servicesFromConfig` alone, for a file of your own that embeds config documents.
 * Takes UTF-8 or UTF-16 up to 1 MB, allows comments and trailing commas, and names the line of a syntax
 * error. An object is returned as it is.
 *
 * @example const file = parseConfig(await response.arrayBuffer());
 */
export function parseConfig(input: ConfigInput): unknown {
  const bytes = bytesOf(input);
  if (bytes) checkSize(bytes.length);
  else if (typeof input === 'string') {
    checkSize(input.length);
    checkSize(new TextEncoder().encode(input).length);
  } else return input;

  const text = bytes ? decode(bytes) : (input as string);
  if (!text.trim()) throw configError([], 'It is empty.');
  if (text.includes('\0')) {
    throw configError(
      [],
      'It holds zero characters, as UTF-16 does when read as UTF-8. Pass the bytes, or save it as UTF-8.',
    );
  }
  return JSON.parse(scanJson(text));
}
