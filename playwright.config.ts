import { defineConfig } from '@playwright/test';
import { launchOptions } from './.ci/browser.mjs';

const port = Number(process.env.MILKRUN_TEST_PORT ?? 4817);

// MILKRUN_TEST_BUILD names a build elsewhere than dist/app, so that two can be tested side by side.
const build = process.env.MILKRUN_TEST_BUILD ?? 'dist/app';

export default defineConfig({
  testDir: 'tests/e2e',
  outputDir: `test-results/${port}`,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    launchOptions: launchOptions(),
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort --outDir ${build}`,
    port,
  },
});
