import { visitByHand } from './by-hand';

type PlaceClick = (id: string) => void;

let listener: PlaceClick = visitByHand;

/** A click, tap or Enter on a marker, beyond selecting it. */
export const clickPlace: PlaceClick = (id) => listener(id);

/** Takes the clicks over from planning by hand, until the returned function is called. */
export function capturePlaceClicks(onClick: PlaceClick): () => void {
  listener = onClick;
  return () => {
    if (listener === onClick) listener = visitByHand;
  };
}
