import type { KeyboardEvent } from 'react';

/** For a table's body: the up and down arrows take the focus to the same column of the next row that has a control. */
export function onRowKeys(event: KeyboardEvent): void {
  const { key, target } = event;
  if ((key !== 'ArrowUp' && key !== 'ArrowDown') || !(target instanceof Element)) return;
  const cell = target.closest<HTMLTableCellElement>('th, td');
  if (!cell) return;
  const onward = (row?: Element | null) =>
    key === 'ArrowUp' ? row?.previousElementSibling : row?.nextElementSibling;
  event.preventDefault();
  for (let row = onward(cell.parentElement); row; row = onward(row)) {
    const control = row.children[cell.cellIndex]?.querySelector<HTMLElement>('input, button');
    if (!control) continue;
    control.focus({ preventScroll: true });
    control.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (control instanceof HTMLInputElement) control.select();
    return;
  }
}
