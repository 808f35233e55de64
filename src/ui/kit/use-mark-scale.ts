import { useApp } from './use-app';
import { useMedia } from './use-media';

/** How much larger presentation mode draws what is sized in pixels. Matches the root font sizes in tokens.css. */
export function useMarkScale(): number {
  const tall = useMedia('(height >= 720px)');
  return useApp((state) => (state.presenting ? (tall ? 1.3 : 1.14) : 1));
}
