import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell opens a page in less than half the time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Playwright's launch options for the browser in `CHROMIUM_PATH`, or else the first one on `PATH`. */
export function chromiumOptions(): { executablePath: string; args: string[] } {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const executablePath = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find(isExecutable);
  if (!executablePath) {
    throw new Error(
      `${CHROMIUM_PATH ? `CHROMIUM_PATH is "${CHROMIUM_PATH}", which cannot be run` : 'There is no Chromium on PATH'}. ` +
        'Install one (Debian: apt-get install chromium), or set CHROMIUM_PATH to a Chrome or Chromium executable.',
    );
  }
  return { executablePath, args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'] };
}

/**
 * The same, with the back-forward cache on, as it is for users. Playwright turns it off, and the headless shell
 * has it only on request. A restored page fires no `load`, so go back with `{ waitUntil: 'commit' }`.
 */
export function cachingChromiumOptions(): ReturnType<typeof chromiumOptions> & {
  ignoreDefaultArgs: string[];
} {
  const { executablePath, args } = chromiumOptions();
  return {
    executablePath,
    args: [...args, '--enable-bfcache'],
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  };
}
