import { useState, type ReactNode } from 'react';
import { ROW, useRowWindow } from './useRowWindow.ts';

const SHOWN = 8.5;
/** Less the toolbar, the outline's head and the status strip. */
const TALL = `max(${SHOWN * ROW}px, 100dvh - 210px)`;

interface Props<Item> {
  items: Item[];
  /** Index of the item to keep in sight; -1 for none. */
  current: number;
  /** Nothing stands under it, so it may take the window's height. */
  tall?: boolean;
  children(item: Item): ReactNode;
}

/** A scrolling list that renders only the rows near its window. */
export function LongList<Item>({ items, current, tall, children }: Props<Item>) {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { first, end } = useRowWindow(scroller, { count: items.length, current, follow: current });
  return (
    <div ref={setScroller} className="long-list" style={{ maxBlockSize: tall ? TALL : SHOWN * ROW }}>
      <div style={{ blockSize: items.length * ROW, paddingBlockStart: first * ROW }}>
        {items.slice(first, end).map(children)}
      </div>
    </div>
  );
}
