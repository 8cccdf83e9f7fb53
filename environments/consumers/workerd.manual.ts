import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { fixtures, installed } from './support/projects.ts';
import { run } from './support/run.ts';

test('the core runs in workerd, which has no `process`', () => {
  const project = installed('workerd');
  cpSync(join(fixtures, 'node/example.mjs'), join(project, 'example.mjs'));
  // For no platform, so that `process.env.NODE_ENV` is left as it is.
  const options = { bundle: true, platform: 'neutral', outfile: 'bundle.js', absWorkingDir: project };
  buildSync({ entryPoints: ['worker.mjs'], ...options });
  expect(run(project, 'npx', 'workerd', 'test', 'config.capnp').split('\n')).toEqual([
    'process is undefined',
    '7 cars by truck',
    '74 cars by train',
    'train disposed',
    'truck disposed',
  ]);
});
