// The one place that knows Leaflet's coordinates: CRS.Simple takes [y, x].
import { latLng, latLngBounds, type LatLng, type LatLngBounds, type Map as LeafletMap } from 'leaflet';
import { createContext, use } from 'react';
import type { Point, Problem } from '../../model/problem';
import { powerOfTenBelow } from '../kit/snap';

/** A position in the map's drawing, in CSS pixels. Its own field names keep it from passing for a `Point`. */
export interface Pixel {
  readonly left: number;
  readonly top: number;
}

export interface Projection {
  readonly toPixel: (point: Point) => Pixel;
  readonly toPoint: (pixel: Pixel) => Point;
  /** Pixels for one unit of y. */
  readonly scale: number;
}

/** How large marks are drawn, which depends on how crowded the map is. */
export interface Marks {
  readonly radius: number;
  readonly line: number;
  /** Markers have room for their ids. */
  readonly labelled: boolean;
  /** So many places that markers are plain dots, and routes hairlines. */
  readonly crowded: boolean;
}

export const MapContext = createContext<(Projection & Marks) | null>(null);

/** For anything drawn inside a `PlaneMap`. */
export function useMapDrawing(): Projection & Marks {
  const drawing = use(MapContext);
  if (!drawing) throw new Error('Map layers must be drawn inside a PlaneMap.');
  return drawing;
}

/** A degree of longitude is shorter than one of latitude, and the map keeps true proportions. */
export function stretchOf({ geographic, depot }: Problem): number {
  return geographic ? Math.max(0.05, Math.cos((depot.y * Math.PI) / 180)) : 1;
}

export const toLatLng = ({ x, y }: Point, stretch: number): LatLng => latLng(y, x * stretch);

export function projectionOf(map: LeafletMap, stretch: number): Projection {
  const scale = 2 ** map.getZoom();
  const origin = map.getPixelOrigin();
  return {
    scale,
    toPixel: ({ x, y }) => ({ left: x * stretch * scale - origin.x, top: -y * scale - origin.y }),
    toPoint: ({ left, top }) => ({ x: (left + origin.x) / scale / stretch, y: -(top + origin.y) / scale }),
  };
}

export function pixelAt(
  map: LeafletMap,
  { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>,
  box = map.getContainer().getBoundingClientRect(),
): Pixel {
  const { x, y } = map.containerPointToLayerPoint([clientX - box.left, clientY - box.top]);
  return { left: x, top: y };
}

/** The part of the drawing that is in view. */
export function viewOf(map: LeafletMap): Pixel & { width: number; height: number } {
  const [corner, size] = [map.containerPointToLayerPoint([0, 0]), map.getSize()];
  return { left: corner.x, top: corner.y, width: size.x, height: size.y };
}

/** Around every place. One place, or many in the same spot, get some room. */
export function boundsOf(problem: Problem, stretch: number): LatLngBounds {
  const bounds = latLngBounds([problem.depot, ...problem.customers].map((place) => toLatLng(place, stretch)));
  if (!bounds.getNorthEast().equals(bounds.getSouthWest())) return bounds;
  const { lat, lng } = bounds.getCenter();
  const room = problem.geographic ? 0.05 : 40;
  return latLngBounds([lat - room, lng - room], [lat + room, lng + room]);
}

/** The largest power of ten that spans at most `pixels`: dragged coordinates are multiples of it. */
export function stepOf({ scale }: Projection, pixels: number): number {
  return powerOfTenBelow(pixels / scale);
}
