/** Times the built command on generated apps. Run `npm run bench` in this package. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { largeApp } from '../test/support/largeApp.ts';
import { inProject } from '../test/support/project.ts';

const bin = join(import.meta.dirname, '../dist/bin.js');

for (const size of [1000, 10_000]) {
  await inProject(largeApp(size), (cwd: string) => {
    const seconds = [1, 2, 3].map(() => {
      const start = performance.now();
      const { status, stderr } = spawnSync(process.execPath, [bin], { cwd, encoding: 'utf8' });
      // The app's last component reads a key that nothing binds.
      if (status !== 1) throw new Error(`The check exited with ${status}: ${stderr}`);
      return (performance.now() - start) / 1000;
    });
    console.log(`${size} files: ${seconds.map((time) => time.toFixed(1)).join(', ')} s`);
  });
}
