// Checks of where things are on the screen.
import { button, expect, settled } from './app';

export async function beginLesson(page, title) {
  await button(page, 'Lessons').click();
  await button(page, `Start: ${title}`).click();
  await expect(page.getByRole('region', { name: 'Lesson', exact: true })).toContainText('task 1 of');
  await settled(page);
}

/** The pairs, one of each selector, that lie over each other by more than the empty rim of a line of text. */
export const overlaps = (page, these, those) =>
  page.evaluate(
    (selectors) => {
      const [first, second] = selectors.map((selector) => [...document.querySelectorAll(selector)]);
      if (first.length === 0 || second.length === 0) return ['nothing to compare'];
      const name = (element) => element.ariaLabel ?? element.parentElement.ariaLabel ?? element.textContent;
      const meet = (a, b) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 3 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
      return first.flatMap((a) =>
        second
          .filter((b) => a !== b && meet(a.getBoundingClientRect(), b.getBoundingClientRect()))
          .map((b) => `${name(a)} / ${name(b)}`),
      );
    },
    [these, those],
  );

export const expectMapClear = (page) =>
  expect
    .poll(() =>
      overlaps(page, '.map-markers .marker > :is(circle, rect), .step-wait', '.map-key, .map-tools'),
    )
    .toEqual([]);
