/**
 * Compares the public types of each entry of the built package with their report in its `api` folder, and
 * fails with the difference. With `--write`, it renews the reports.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

const library = resolve(import.meta.dirname, '../packages/react-service-tree');
const packageJsonFullPath = join(library, 'package.json');
const reportFolder = join(library, 'api');
const { write = false } = parseArgs({ options: { write: { type: 'boolean' } } }).values;

/** The declaration file of each entry, by the name of its report. */
function entries(): Map<string, string> {
  const { exports } = JSON.parse(readFileSync(packageJsonFullPath, 'utf8')) as {
    exports: Record<string, string | { default: string }>;
  };
  const found = new Map<string, string>();
  for (const [path, target] of Object.entries(exports)) {
    if (typeof target === 'string') continue;
    const name = path === '.' ? 'index' : path.slice('./'.length).replaceAll('/', '-');
    found.set(`${name}.api.md`, join(library, target.default.replace(/\.js$/, '.d.ts')));
  }
  return found;
}

function matchesReport(reportFileName: string, declarations: string): boolean {
  const ignored = { logLevel: ExtractorLogLevel.None, addToApiReportFile: false };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: library,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { extends: '../../tsconfig.base.json', files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder,
        reportTempFolder: resolve(library, '../../.scratch/api'),
        // A type that is not exported still shapes the exports that use it.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: { default: ignored },
        tsdocMessageReporting: { default: ignored },
      },
    },
  });
  return Extractor.invoke(config, {
    localBuild: write,
    printApiReportDiff: !write,
    // Its own notices advise commands that this project lacks.
    messageCallback(message) {
      message.handled =
        message.logLevel !== ExtractorLogLevel.Error && message.messageId !== 'console-api-report-diff';
    },
  }).succeeded;
}

if (write) rmSync(reportFolder, { recursive: true, force: true });
mkdirSync(reportFolder, { recursive: true });
const reports = entries();
const failed = [
  ...[...reports].filter(([name, declarations]) => !matchesReport(name, declarations)).map(([name]) => name),
  ...readdirSync(reportFolder).filter((name) => !reports.has(name)),
];
if (failed.length) {
  console.error(`The public types differ from ${failed.join(', ')}. If that is meant: npm run api:write`);
  process.exitCode = 1;
} else console.log(`The public types of ${reports.size} entries match their reports.`);
