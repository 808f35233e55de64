// What the benchmarks that drive the production build share.
import { existsSync, readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../.ci/browser.mjs';
import { BUILD, hostBuild } from '../support/static-host';

/** Runs `work` on a page of a browser of its own, so that memory is one page's. */
export async function withPage(work) {
  const host = await hostBuild(BUILD);
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({
      baseURL: host.address,
      viewport: { width: 1366, height: 768 },
      serviceWorkers: 'block',
    });
    // tsx wraps named functions in a helper, which functions sent to the page would miss there.
    await page.addInitScript('globalThis.__name = (fn) => fn');
    return await work(page);
  } finally {
    await browser.close();
    host.close();
  }
}

/** Megabytes of the page's process, workers included, as Chrome's task manager counts them. Linux only. */
export async function pageMemory(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const busiest = processInfo
    .filter(({ type }) => type === 'renderer')
    .sort((a, b) => b.cpuTime - a.cpuTime)[0];
  const file = `/proc/${busiest.id}/status`;
  return existsSync(file)
    ? Math.round(Number(/^RssAnon:\s+(\d+)/m.exec(readFileSync(file, 'utf8'))[1]) / 1024)
    : NaN;
}
