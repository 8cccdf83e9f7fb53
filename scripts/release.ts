/**
 * `npm run release -- 1.2.3` writes that version wherever one stands, builds, runs every check, and ends with a dry
 * run of publishing each package. It publishes, commits and tags nothing.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const VERSION_FILE = 'packages/react-service-tree/src/core/keys/acrossCopies.ts';
const NUMBER = '(0|[1-9]\\d*)';
const LABEL = `(${NUMBER}|\\d*[a-zA-Z-][\\da-zA-Z-]*)`;
const VERSION = `${NUMBER}\\.${NUMBER}\\.${NUMBER}(-${LABEL}(\\.${LABEL})*)?`;

const read = (file: string): string => readFileSync(file, 'utf8');
const isPrerelease = (version: string): boolean => version.includes('-');

const packages = readdirSync('packages')
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(`${folder}/package.json`));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Two prereleases of one version are not ordered. */
function isOlder(version: string, current: string): boolean {
  const [next = '', last = ''] = [version, current].map((text) => text.split('-')[0]);
  if (next === last) return isPrerelease(version) && !isPrerelease(current);
  return next.localeCompare(last, 'en', { numeric: true }) < 0;
}

/** The current version is allowed, so that a release whose checks failed can be run again. */
function versionFrom(args: readonly string[]): string {
  const current: string = JSON.parse(read('packages/react-service-tree/package.json')).version;
  const [version = ''] = args;
  if (args.length !== 1 || !new RegExp(`^${VERSION}$`).test(version)) {
    const got = args.length ? JSON.stringify(args.join(' ')) : 'none';
    fail(
      `Expected one version such as 1.2.3 or 1.2.3-rc.1, but got ${got}. The current one is ${current}.\n` +
        'Usage: npm run release -- <version>',
    );
  }
  if (isOlder(version, current)) fail(`${version} is older than the current version, ${current}.`);
  return version;
}

/** Each file that names the version, with a pattern that matches just the version in it. */
function places(): { file: string; pattern: RegExp }[] {
  const tarball = new RegExp(`(?<=react-service-tree(-check)?-)${VERSION}(?=\\.tgz)`, 'g');
  const pages = [
    'README.md',
    ...packages.map((folder) => `${folder}/README.md`),
    ...readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((name) => `docs/${name}`),
  ].filter((file) => file.endsWith('.md') && read(file).match(tarball));
  return [
    ...packages.map((folder) => ({
      file: `${folder}/package.json`,
      pattern: /(?<=^ {2}"version": ")[^"]+/m,
    })),
    { file: VERSION_FILE, pattern: /(?<=const VERSION = ')[^']+/ },
    ...pages.map((file) => ({ file, pattern: tarball })),
  ];
}

function setVersion(version: string): void {
  // All are read before any is written, so that a fault leaves the files as they were.
  const edits = places().map(({ file, pattern }) => {
    const text = existsSync(file) ? read(file) : '';
    if (!text.match(pattern))
      fail(`Found no version in ${file}. If it has moved, update scripts/release.ts.`);
    return { file, text: text.replace(pattern, version) };
  });
  for (const { file, text } of edits) {
    writeFileSync(file, text);
    console.log(`Set ${version} in ${file}`);
  }
}

function run(command: string): void {
  console.log(`\n$ ${command}`);
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0) return;
  fail(
    `\n"${command}" failed. The new version stays in the files: mend the fault, and run the release again.`,
  );
}

const version = versionFrom(process.argv.slice(2));
// npm refuses to publish a prerelease without a tag.
const publishing = packages.map(
  (folder) => `npm publish ./${folder}${isPrerelease(version) ? ' --tag next' : ''}`,
);

setVersion(version);
for (const folder of packages) run(`npm run build --prefix ${folder}`);
run('bash .ci/run');
for (const command of publishing) run(`${command} --dry-run`);
console.log(
  `\n${version} is ready, and nothing was published. To publish it, commit, log in to npm and run:`,
);
for (const command of publishing) console.log(`  ${command}`);
