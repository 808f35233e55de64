import { useState, type KeyboardEvent, type PointerEvent, type RefObject } from 'react';
import { trackPointer } from '../kit/track-pointer';

const [LEAST, MOST] = [15, 75];
const KEY_STEPS: Record<string, number> = { ArrowUp: 4, ArrowDown: -4 };

/** Resizes the lower panel, whose height is a percentage of the window's. */
export function Splitter({ target }: { readonly target: RefObject<HTMLElement | null> }) {
  const [share, setShare] = useState(33);
  const current = () => ((target.current?.offsetHeight ?? 0) / innerHeight) * 100;

  function resize(percent: number) {
    const bounded = Math.min(MOST, Math.max(LEAST, percent));
    setShare(Math.round(bounded));
    target.current?.style.setProperty('--lower-height', `${bounded}dvh`);
  }

  function onPointerDown(press: PointerEvent) {
    const from = current();
    const move = (event: globalThis.PointerEvent) =>
      resize(from + ((press.clientY - event.clientY) / innerHeight) * 100);
    press.preventDefault();
    trackPointer(press, { onDrag: () => ({ move, finish: () => undefined, cancel: () => resize(from) }) });
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    resize(current() + step);
  }

  return (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      title="Drag to resize"
      aria-label="Height of the lower panel"
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={share}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    />
  );
}
