import { useEffect } from 'react';

/** Time for the next view, which may load on demand, to place the focus itself. */
const PATIENCE_MS = 150;

/** A button that removes itself would drop the keyboard's focus. It goes to the main area instead. */
export function useFocusRescue(): void {
  useEffect(() => {
    const rescue = () => {
      if (document.activeElement === document.body)
        document.querySelector('main')?.focus({ preventScroll: true });
    };
    // A click made by a key has a count of 0.
    const onClick = ({ detail }: MouseEvent) => detail === 0 && setTimeout(rescue, PATIENCE_MS);
    addEventListener('click', onClick);
    return () => removeEventListener('click', onClick);
  }, []);
}
