export interface Drag {
  move(event: PointerEvent): void;
  /** Hears of a move as soon as the browser does, up to a frame before `move`, where the browser can tell. */
  foresee?(event: PointerEvent): void;
  finish(): void;
  cancel(): void;
}

interface Handlers {
  /** Called once the pointer has really moved. */
  readonly onDrag?: () => Drag;
  /** Called if it is let go before that. */
  readonly onClick?: () => void;
  readonly onEnd?: () => void;
}

type Press = Pick<PointerEvent, 'pointerId' | 'pointerType' | 'clientX' | 'clientY'>;

/** Follows one press of a mouse, pen or finger to its end, wherever it goes. Escape cancels. */
export function trackPointer(press: Press, { onDrag, onClick, onEnd }: Handlers): void {
  const listening = new AbortController();
  const slop = press.pointerType === 'touch' ? 6 : 3;
  let moved = false;
  let drag: Drag | undefined;

  function end(how: 'finish' | 'cancel') {
    listening.abort();
    drag?.[how]();
    if (!moved && how === 'finish') onClick?.();
    onEnd?.();
  }

  function onMove(event: PointerEvent) {
    if (!moved && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < slop) return;
    if (!moved) drag = onDrag?.();
    moved = true;
    drag?.move(event);
  }

  function onKey(event: KeyboardEvent) {
    // No command may change the document under a drag.
    if (drag || event.key === 'Escape') event.stopPropagation();
    if (event.key === 'Escape') end('cancel');
  }

  const options = { signal: listening.signal, capture: true };
  const ours = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
    if (event.pointerId === press.pointerId) handle(event);
  };
  addEventListener('pointermove', ours(onMove), options);
  const onRawMove = ours((event) => drag?.foresee?.(event));
  addEventListener('pointerrawupdate', (event) => event instanceof PointerEvent && onRawMove(event), options);
  addEventListener(
    'pointerup',
    ours(() => end('finish')),
    options,
  );
  addEventListener(
    'pointercancel',
    ours(() => end('cancel')),
    options,
  );
  addEventListener('keydown', onKey, options);
}
