/**
 * Prints the benchmarks as Markdown tables.
 * Options: --env node|chromium, --part compare|scale|memory|profile|server, --workload TEXT, --only NAME,NAME, --rounds N,
 * --v8=FLAGS (for Chromium's JavaScript engine), --release (adds the last release, from git history, to every table).
 */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { makeCopies } from './copies.ts';
import { type Host, inChromium, inNode } from './hosts.ts';
import { PARTS } from './profile.ts';
import { compareOnServer } from './server.ts';
import { OURS, type Ratio, RELEASE, type Row } from './src/measure.ts';

const { values: options } = parseArgs({
  options: {
    env: { type: 'string', default: 'node,chromium' },
    part: { type: 'string', default: 'compare,scale,memory,profile,server' },
    workload: { type: 'string', default: '' },
    only: { type: 'string' },
    rounds: { type: 'string', default: '31' },
    release: { type: 'boolean', default: false },
    v8: { type: 'string', default: '' },
  },
});
const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error(`--rounds must be a whole number from 1, not "${options.rounds}"`);

const copies = makeCopies(options.release);
const released = options.release ? [RELEASE] : [];
const only = options.only?.split(',').concat(released);

const line = (...cells: unknown[]): void => console.log(`| ${cells.join(' | ')} |`);

function heading(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`);
  line(...columns);
  line(...columns.map(() => '---'));
}

const spread = ([low, median, high]: Ratio): string =>
  `${median.toFixed(2)}× (${low.toFixed(2)}–${high.toFixed(2)})`;

function table(title: string, rows: readonly Row[]): void {
  heading(
    title,
    'library',
    'median ms',
    'ratio (quartiles)',
    ...released.map((name) => `to ${name}`),
    'note',
  );
  for (const { name, ms, ratio, toRelease, note = '' } of rows)
    line(
      name,
      ms.toFixed(2),
      spread(ratio),
      ...released.map(() => (toRelease ? spread(toRelease) : '')),
      note,
    );
}

async function report(host: Host): Promise<void> {
  console.log(`\n## ${host.name}, ${cpus().length} × ${cpus()[0]?.model}`);
  const jobs = [...(await host.call('titles')).entries()].filter(([, title]) =>
    title.includes(options.workload),
  );

  if (options.part.includes('compare')) {
    for (const [index, title] of jobs) {
      table(title, await host.call('compare', { index, rounds, only }));
    }
  }
  if (options.part.includes('scale')) {
    const names = only ?? [OURS, 'plain context', 'empty shell', ...released];
    heading('time at ten times the size', 'workload', ...names);
    for (const [index, title] of jobs) {
      const rows = await host.call('scale', { index, rounds, only: names });
      line(title, ...rows.map((row) => (row ? spread(row.ratio) : '')));
    }
  }
  if (options.part.includes('profile') && host.profile) {
    heading('percent of the time', 'workload', ...PARTS);
    for (const [index, title] of jobs) line(title, ...(await host.profile({ index, rounds, only: [OURS] })));
  }
  if (options.part.includes('memory')) {
    heading(
      'heap bytes per provider with 3 readers, beyond plain context',
      'library',
      '1,000 providers',
      '10,000 providers',
    );
    let plain: number[] | undefined;
    for (const name of only ?? (await host.call('libraries'))) {
      const bytes = [await host.call('weigh', name, 1000), await host.call('weigh', name, 10_000)];
      if (plain) line(name, ...bytes.map((size, column) => Math.round(size - (plain?.[column] ?? 0))));
      plain ??= bytes;
    }
  }
}

for (const start of [
  options.env.includes('node') && (() => inNode(copies)),
  options.env.includes('chromium') && (() => inChromium(options.v8, copies)),
]) {
  const host = start && (await start());
  if (host) await report(host).finally(host.close);
}

if (options.part.includes('server')) {
  table(
    'server: 100 requests, each with a scope, 20 providers and 200 readers',
    compareOnServer(rounds, copies.releaseFolder),
  );
}
