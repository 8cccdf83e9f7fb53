/** Sums a CPU profile of the bundled suite by where the time goes. */

interface Profile {
  readonly nodes: readonly {
    hitCount?: number;
    callFrame: { functionName: string; lineNumber: number; url: string };
  }[];
}

export const PARTS = [
  'this library',
  "React's commit and effects",
  "React's render",
  'garbage collector',
  'DOM and other',
];

/** The share of each of `PARTS`, in percent. `bundle` has esbuild's comment with the path before each module. */
export function sharesOf({ nodes }: Profile, bundle: string): number[] {
  let path = '';
  const pathOfLine = bundle.split('\n').map((line) => {
    path = /^\/\/ (\S+\.\w+)$/.exec(line)?.[1] ?? path;
    return path;
  });
  const hits = PARTS.map(() => 0);
  for (const { hitCount = 0, callFrame } of nodes) {
    const { functionName, lineNumber, url } = callFrame;
    // The harness waits, and forces collections, between the runs.
    if (['(idle)', '(program)', 'gc', 'measure'].includes(functionName)) continue;
    const source = url ? (pathOfLine[lineNumber] ?? '') : '';
    const isReact = /node_modules\/(react|react-dom|scheduler)\//.test(source);
    const fits = [
      source.includes('react-service-tree/src'),
      isReact && /commit|Effect/.test(functionName),
      isReact,
      functionName === '(garbage collector)',
      true,
    ];
    const part = fits.indexOf(true);
    hits[part] = (hits[part] ?? 0) + hitCount;
  }
  const total = hits.reduce((sum, count) => sum + count);
  return hits.map((count) => Math.round((100 * count) / total));
}
