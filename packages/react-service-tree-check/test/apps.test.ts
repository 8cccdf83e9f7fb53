import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { readsIn } from './support/project.ts';

const apps = join(import.meta.dirname, '../../../apps');

test.each(globSync('*/index.html', { cwd: apps }).map(dirname))(
  '%s misses nothing, and 80% of its reads are decided',
  (app) => {
    const reads = readsIn(join(apps, app));
    const having = (name) => reads.filter(({ verdict }) => verdict === name);
    expect(having('missing')).toEqual([]);
    expect(having('provided').length / reads.length).toBeGreaterThanOrEqual(0.8);
  },
);
