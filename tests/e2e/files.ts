// What the tests of opening, saving, exporting and sharing have in common.
import { readFile } from 'node:fs/promises';
import { button, choose, expect, fill, marker, settled, upload } from './app';
import { DAIRY } from './dairy';

export const dialog = (page) => page.getByRole('dialog');

export async function expectOpen(page, name) {
  await expect(page).toHaveTitle(`${name} · Milkrun`);
  await settled(page);
}

export async function openDairy(page) {
  await upload(page, 'dairy.txt', DAIRY);
  await expectOpen(page, 'DAIRY');
}

/** An edit that is easy to see again: the delivery of customer 1. */
export async function setDelivery(page, amount) {
  await marker(page, 1).click();
  await fill(page, 'Delivery', String(amount));
}

export async function expectDelivery(page, amount) {
  await marker(page, 1).click();
  await expect(page.getByLabel('Delivery', { exact: true })).toHaveValue(String(amount));
}

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return readFile(await download.path());
}

export const exported = (page, item) => downloaded(page, () => choose(page, 'Export', item));

export async function shareLink(page) {
  await button(page, 'Share').click();
  return dialog(page).getByLabel('Link').inputValue();
}
