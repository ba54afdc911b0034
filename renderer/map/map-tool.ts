import type { LatLon, LonLat } from '../../shared/geometry/geo';

/** What a click on the map does for now, in place of selecting. Esc puts the tool down. */
export interface MapTool {
  name:
    'depot' | 'road' | 'turn' | 'draw' | 'order' | 'lasso' | 'polygon' | 'path' | 'split' | 'paint';
  prompt: string;
  /** The places that have been clicked so far. */
  sketch?: LonLat[];
  /** What streets are painted onto. */
  vehicleId?: string;
  /** `reachM` is how far from the pointer a thing may be and still be meant. */
  onClick(position: LatLon, reachM: number, isAdding?: boolean): void;
  /** For a tool that is dragged: what Enter does. For the others it is a click. */
  onEnter?(position: LatLon, reachM: number): void;
}

/** Marks one place: a search result, or an order that is being placed. */
export interface LoosePin {
  position: LatLon;
  label: string;
  /** Set if it can be dragged. */
  onMove?: (position: LatLon) => void;
}
