import { useLayoutEffect, useRef } from 'react';

/** For listeners that outlive a render, such as those of a drag. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
