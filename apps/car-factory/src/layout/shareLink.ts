/** A link carries its layout after `#layout=`, as UTF-8 in base64url, so no server ever sees it. */
import type { LayoutNode } from './layout.ts';
import { LayoutError, MAX_BYTES, readLayout, writeLayout } from './layoutFile.ts';

const PREFIX = '#layout=';

export const isLayoutHash = (hash: string): boolean => hash.startsWith(PREFIX);

export function toHash(company: LayoutNode): string {
  const binary = Array.from(new TextEncoder().encode(writeLayout(company)), (byte) =>
    String.fromCharCode(byte),
  );
  return PREFIX + btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function fromHash(hash: string): LayoutNode {
  if (hash.length > MAX_BYTES * 1.4) throw new LayoutError([], 'It is larger than the limit of 1 MB.');
  let binary: string;
  try {
    binary = atob(decodeURIComponent(hash.slice(PREFIX.length)).replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    throw new LayoutError([], 'It is cut short or holds characters that a layout link never has.');
  }
  return readLayout(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
}
