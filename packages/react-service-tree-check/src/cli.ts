import { parseArgs } from 'node:util';
import { check } from './check.ts';
import { CheckError } from './project/CheckError.ts';
import { IGNORE_COMMENT } from './project/sources.ts';
import { report } from './report.ts';

const USAGE = `Usage: react-service-tree-check [entry…] [--json] [--strict]

Finds reads of a service or a context that may have no provider, without running the app.

  entry     a source file, an HTML page, or the folder of a Vite or Next.js app (default: this folder)
  --json    print every read as JSON
  --strict  fail for unknown reads too

Exits with 1 if a read is missing, and with 2 if the check cannot run.
The comment "// ${IGNORE_COMMENT}" on a read's line, or alone above it, suppresses its finding.`;

function parse(args: string[]): {
  targets: string[];
  flags: { json?: boolean; strict?: boolean; help?: boolean };
} {
  const flag = { type: 'boolean' } as const;
  try {
    const { positionals, values } = parseArgs({
      args,
      allowPositionals: true,
      options: { json: flag, strict: flag, help: { ...flag, short: 'h' } },
    });
    return { targets: positionals, flags: values };
  } catch (error) {
    throw new CheckError(`${(error as Error).message.split('. ')[0]}.\n\n${USAGE}`);
  }
}

/** Runs the command, and gives its exit code and what it has to say. */
export function main(args: string[], cwd: string): { status: 0 | 1 | 2; output: string } {
  try {
    const { targets, flags } = parse(args);
    if (flags.help) return { status: 0, output: USAGE };
    const result = check(targets, cwd);
    const fails = result.reads.some(
      ({ verdict, suppressed }) =>
        !suppressed && (verdict === 'missing' || (flags.strict && verdict === 'unknown')),
    );
    return { status: fails ? 1 : 0, output: flags.json ? JSON.stringify(result, null, 2) : report(result) };
  } catch (error) {
    // A fault of the check's own must not look like a finding.
    return {
      status: 2,
      output: error instanceof CheckError ? error.message : `The check failed: ${(error as Error).stack}`,
    };
  }
}
