/** Other builds of this library: that for `no-react-internals`, and with `--release` the last release, from git history. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BARE, OURS, RELEASE } from './src/measure.ts';

const COMMIT = '4f585e7';
const PACKAGE = 'packages/react-service-tree';

const root = join(import.meta.dirname, '../..');
const folder = join(import.meta.dirname, 'dist/copies');

export interface Copies {
  /** The package as it was released, not yet built. */
  readonly releaseFolder: string | undefined;
  /** Stands in for src/versions.ts. */
  readonly versions: string;
}

function checkOutRelease(): string {
  if (spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: root }).status !== 0) {
    throw new Error(
      `--release needs git, and commit ${COMMIT} in this repository's history. In a shallow clone, run "git fetch --unshallow".`,
    );
  }
  const archive = join(folder, 'source.tar');
  execFileSync('git', ['archive', '--output', archive, COMMIT, PACKAGE, 'tsconfig.base.json'], { cwd: root });
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder });
  return join(folder, PACKAGE);
}

function copyWithoutFibers(): string {
  const copy = join(folder, 'without-fibers');
  for (const name of ['package.json', 'src'])
    cpSync(join(root, PACKAGE, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'src/react/renders/fibers/index.ts'), "export * from './absent.js';");
  return copy;
}

export function makeCopies(withRelease: boolean): Copies {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const releaseFolder = withRelease ? checkOutRelease() : undefined;
  const packages = { [OURS]: join(root, PACKAGE), [BARE]: copyWithoutFibers(), [RELEASE]: releaseFolder };

  // Each gets a copy of today's workloads, so that none shares a call site with another library.
  const lines = Object.entries(packages).flatMap(([name, source], index) => {
    if (!source) return [];
    const copy = join(folder, String(index));
    cpSync(join(import.meta.dirname, 'src'), copy, { recursive: true });
    mkdirSync(join(copy, 'node_modules'));
    symlinkSync(source, join(copy, 'node_modules', OURS), 'junction');
    return `import * as copy${index} from './${index}/workloads.ts'; versions['${name}'] = copy${index};`;
  });
  const versions = join(folder, 'versions.ts');
  writeFileSync(versions, ['export const versions = {};', ...lines].join('\n'));
  return { releaseFolder, versions };
}
