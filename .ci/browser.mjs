// Finds the browser that the tests and benchmarks drive.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((folder) => process.env[folder])
    .map((folder) => join(process.env[folder], 'Google/Chrome/Application/chrome.exe')),
];

/** An installed Chrome or Chromium; undefined leaves it to Playwright's own download. */
export function installedBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return process.env.MILKRUN_BROWSER ?? [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

export const launchOptions = () => ({ executablePath: installedBrowser(), args: ['--disable-quic'] });
