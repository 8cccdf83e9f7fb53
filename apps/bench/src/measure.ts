export const OURS = 'react-service-tree';
export const BARE = 'no-react-internals';
export const RELEASE = 'last release';

/** One library's part in one workload. */
export interface Entrant {
  readonly name: string;
  /** Does the work once, checks the result, and returns the milliseconds that count. */
  run(): Promise<number>;
  /** Said beside the figure, once the rounds are over. */
  note?(): string;
  tearDown?(): void;
}

export interface Workload {
  readonly title: string;
  /** It has `<Suspense>` above its providers, which the build for `no-react-internals` does not allow. */
  readonly needsFibers?: boolean;
  /** The first entrant is the baseline. `scale` multiplies the workload's size. */
  entrants(scale: number, include: (name: string) => boolean): Entrant[];
}

/** Lower quartile, median, upper quartile. */
export type Ratio = readonly [number, number, number];

export interface Row {
  readonly name: string;
  readonly ms: number;
  /** To the baseline in the same round. */
  readonly ratio: Ratio;
  /** For this library: to the release in the same round, if that takes part. */
  readonly toRelease: Ratio | undefined;
  readonly note: string | undefined;
}

const WARM_UP_ROUNDS = 5;

export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export function assertEqual(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`Wrong result: ${String(actual).slice(0, 80)}`);
}

function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? Number.NaN;
}

function ratioOf(times: readonly number[], others: readonly number[] = []): Ratio {
  const ratios = times.map((time, round) => time / (others[round] ?? Number.NaN));
  return [quantile(ratios, 0.25), quantile(ratios, 0.5), quantile(ratios, 0.75)];
}

/** Every round runs every entrant, starting with a different one, so that drift hits all alike. */
export async function measure(entrants: readonly Entrant[], rounds: number): Promise<Row[]> {
  const runs = entrants.map((entrant) => ({ entrant, times: [] as number[] }));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    const start = Math.abs(round) % runs.length;
    for (const { entrant, times } of [...runs.slice(start), ...runs.slice(0, start)]) {
      await nextTask();
      // The young generation only: it rids the run of its predecessor's garbage, and keeps code warm.
      globalThis.gc?.({ type: 'minor' });
      const time = await entrant.run().catch((cause) => {
        throw new Error(`${entrant.name} failed`, { cause });
      });
      if (round >= 0) times.push(time);
    }
  }
  const release = runs.find(({ entrant }) => entrant.name === RELEASE);
  return runs.map(({ entrant, times }) => {
    const note = entrant.note?.();
    entrant.tearDown?.();
    return {
      name: entrant.name,
      ms: quantile(times, 0.5),
      ratio: ratioOf(times, runs[0]?.times),
      toRelease: release && entrant.name === OURS ? ratioOf(times, release.times) : undefined,
      note,
    };
  });
}
