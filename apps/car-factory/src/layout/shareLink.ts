/** A link carries its layout after `#layout=`, as UTF-8 in base64url, so no server ever sees it. */
import { parseConfig } from 'react-service-tree/config';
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
  const encoded = hash.slice(PREFIX.length);
  if (encoded.length * 0.75 > MAX_BYTES) throw new LayoutError([], 'It is larger than the limit of 1 MB.');
  let file: unknown;
  try {
    const binary = atob(decodeURIComponent(encoded).replaceAll('-', '+').replaceAll('_', '/'));
    file = parseConfig(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch {
    // Nobody writes a link by hand, so a place in its JSON would help nobody.
    throw new LayoutError(
      [],
      'It is cut short or was changed on the way. Ask for the whole link, or an exported file.',
    );
  }
  return readLayout(Object(file));
}
