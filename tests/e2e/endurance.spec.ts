import { expect, openApp, test } from './app';
import { expectTotalsToAgree, monkey } from './monkey';

test('random editing, dragging, switching and undoing keep the totals true and leak no worker', async ({
  page,
}) => {
  test.slow();
  await openApp(page);
  const act = monkey(page, 7);
  for (let round = 0; round < 12; round++) {
    for (let action = 0; action < 4; action++) await act();
    await expectTotalsToAgree(page);
  }
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(1);
});
