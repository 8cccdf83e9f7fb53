/** Has the library report each owner that it opens, so that `invariants.ts` can find every tree. No build has this. */
const OPEN = /function open\d*\((version\d*)\b[^{]*\{/;

/** For the source of `core/scopes/version.ts`, or a bundle that has it. It adds no line, so source maps stay right. */
export function watchTrees(code: string): string {
  if (!OPEN.test(code)) throw new Error('The library no longer has the function open(version).');
  return code.replace(OPEN, '$& globalThis.onOwnerOpened?.($1.owner);');
}
