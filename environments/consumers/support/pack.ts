import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkout, PNPM, run } from './run.ts';

/** Playwright's global set-up: packs the library into a folder outside the checkout. Returns the clean-up. */
export default function pack(): () => void {
  const library = join(checkout, 'packages/react-service-tree');
  const scratch = mkdtempSync(join(tmpdir(), 'consumers-'));
  // Packing has to build it.
  rmSync(join(library, 'dist'), { recursive: true, force: true });
  run(library, ...PNPM, 'pack', '--pack-destination', scratch);
  process.env.CONSUMER_TARBALL = join(scratch, readdirSync(scratch)[0] as string);
  return () => rmSync(scratch, { recursive: true, force: true });
}
