// Ten minutes (or the number given) of seeded random use: errors, workers and memory after each minute.
import { mkdirSync, writeFileSync } from 'node:fs';
import { openApp } from '../e2e/app';
import { expectTotalsToAgree, monkey } from '../e2e/monkey';
import { pageMemory, withPage } from './browser';

const [minutes = 10, seed = 1] = process.argv.slice(2).map(Number);

/** The solvers run by the clock, so a seed does not replay a failure: keep what was on screen. */
async function checkTotals(page) {
  try {
    await expectTotalsToAgree(page);
  } catch (error) {
    mkdirSync('test-results', { recursive: true });
    await page.screenshot({ path: 'test-results/endurance.png' });
    writeFileSync('test-results/endurance.html', await page.content());
    writeFileSync('test-results/endurance.json', await page.evaluate(() => JSON.stringify(localStorage)));
    throw error;
  }
}

await withPage(async (page) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  await openApp(page);
  const session = await page.context().newCDPSession(page);
  const act = monkey(page, seed);
  const started = performance.now();
  const rows = [];
  for (let minute = 1, actions = 0; minute <= minutes; minute++) {
    while (performance.now() - started < minute * 60_000) {
      await act();
      if (++actions % 6 === 0) await checkTotals(page);
    }
    await checkTotals(page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    const [heap, workers] = [Math.round(usedSize / 1e5) / 10, page.workers().length];
    rows.push({
      minute,
      actions,
      errors: errors.length,
      workers,
      'heap, MB': heap,
      'page, MB': await pageMemory(page),
    });
  }
  console.table(rows);
  for (const error of errors) console.error(error);
  process.exitCode = errors.length > 0 ? 1 : 0;
});
