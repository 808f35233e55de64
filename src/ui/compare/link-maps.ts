import type { Map as LeafletMap } from 'leaflet';

/** An `onReady` for several maps, which from then on pan and zoom as one. */
export function linkMaps(): (map: LeafletMap) => () => void {
  const maps = new Set<LeafletMap>();
  let copying = false;

  function copyView(from: LeafletMap, to: LeafletMap): void {
    const apart = from.project(from.getCenter()).distanceTo(from.project(to.getCenter()));
    // Left alone where it already agrees, a map goes on fitting itself to its size.
    if (copying || (from.getZoom() === to.getZoom() && apart < 1)) return;
    copying = true;
    to.invalidateSize({ pan: false });
    to.setView(from.getCenter(), from.getZoom(), { animate: false });
    copying = false;
  }

  return (map) => {
    const [first] = maps;
    if (first) copyView(first, map);
    const lead = () => maps.forEach((other) => other !== map && copyView(map, other));
    maps.add(map);
    map.on('move zoom', lead);
    return () => {
      maps.delete(map);
      map.off('move zoom', lead);
    };
  };
}
