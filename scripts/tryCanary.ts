/** Runs the React suites on the newest canary, or on the given version or tag, and leaves the lock file alone. */
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const [version = 'canary', ...filters] = process.argv.slice(2);
// Git and pnpm both ignore it there.
const folder = 'react-canary/node_modules/.newest';
const cwd = `environments/${folder}`;

const fixture = JSON.parse(readFileSync('environments/react-canary/package.json', 'utf8'));
Object.assign(fixture.devDependencies, { react: version, 'react-dom': version });
rmSync(cwd, { recursive: true, force: true });
mkdirSync(cwd, { recursive: true });
writeFileSync(`${cwd}/package.json`, JSON.stringify(fixture));
// A canary satisfies no range of peers.
execSync('npm install --legacy-peer-deps --no-package-lock --no-audit --no-fund', { cwd, stdio: 'inherit' });

const installed = JSON.parse(readFileSync(`${cwd}/node_modules/react/package.json`, 'utf8'));
console.log(`React ${installed.version}`);
execSync(`npx vitest run --project react-canary ${filters.join(' ')}`, {
  stdio: 'inherit',
  env: { ...process.env, CANARY_FOLDER: folder },
});
