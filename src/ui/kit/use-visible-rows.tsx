import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useState } from 'react';
import { useMarkScale } from './use-mark-scale';

const spacer = (height: number) => height > 0 && <tr aria-hidden style={{ height }} />;

/** For a long table with rows of one height: which of them to render, and spacers for the rest. */
export function useVisibleRows(count: number, rowHeight: number) {
  const [scroller, scrollRef] = useState<HTMLElement | null>(null);
  const height = Math.round(rowHeight * useMarkScale());
  // The virtualizer is mutable, which only matters to the React Compiler, and this build has none.
  // oxlint-disable-next-line react/incompatible-library
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => height,
    overscan: 5,
    // The header sticks over the first row.
    scrollPaddingEnd: height,
    initialRect: { width: 0, height: 300 },
  });
  useEffect(() => virtualizer.measure(), [virtualizer, height]);
  const items = virtualizer.getVirtualItems();
  const [first, last] = [items[0]?.index ?? 0, (items.at(-1)?.index ?? 0) + 1];
  return {
    scrollRef,
    first,
    last,
    spaceAbove: spacer(first * height),
    spaceBelow: spacer((count - last) * height),
    scrollTo: virtualizer.scrollToIndex,
  };
}
