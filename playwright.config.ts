import { defineConfig } from '@playwright/test';
import { launchOptions } from './.ci/browser.mjs';

export default defineConfig({
  testDir: 'tests/e2e',
  globalSetup: './tests/e2e/host.ts',
  outputDir: process.env.MILKRUN_TEST_BUILD && `${process.env.MILKRUN_TEST_BUILD}-results`,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: 'list',
  use: {
    // Set by the global set-up, before each worker reads this file again.
    baseURL: process.env.MILKRUN_TEST_ADDRESS,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    // Only the offline tests want the whole build cached behind each page.
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
});
