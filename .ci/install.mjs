// Installs what a fresh clone lacks: the packages, and with --browser something for Playwright to drive.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { installedBrowser } from './browser.mjs';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const installed = 'node_modules/.package-lock.json';
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  // No package needs its install script, and the caller builds next.
  if (!succeeds('npm ci --include=dev --ignore-scripts --no-audit --no-fund'))
    fail('The packages could not be installed.');
}

async function installBrowser() {
  const { chromium } = await import('@playwright/test');
  if (installedBrowser() || existsSync(chromium.executablePath())) return;
  const debianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const fromDebian = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
  if (debianRoot && succeeds(fromDebian)) return;
  if (succeeds('npx playwright install chromium')) return;
  fail('No browser could be installed. Install Chrome or Chromium, or name one in MILKRUN_BROWSER.');
}

installPackages();
if (process.argv.includes('--browser')) await installBrowser();
