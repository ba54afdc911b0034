import type { LatLon, LonLat } from '../../shared/geometry/geo';

/** Replaces selecting as what a click on the map does, until Esc is pressed. */
export interface MapTool {
  name:
    | 'depot'
    | 'road'
    | 'turn'
    | 'draw'
    | 'turning-place'
    | 'order'
    | 'lasso'
    | 'polygon'
    | 'path'
    | 'split'
    | 'paint';
  prompt: string;
  /** The places that have been clicked so far. */
  sketch?: LonLat[];
  /** What streets are painted onto. */
  vehicleId?: string;
  /** `reachM` is the hit radius around the pointer. */
  onClick(position: LatLon, reachM: number, isAdding?: boolean): void;
  /** For a tool that is dragged: what Enter does. For the others it is a click. */
  onEnter?(position: LatLon, reachM: number): void;
}

/** Marks one place: a search result, or an order that is being placed. */
export interface PlaceMarker {
  position: LatLon;
  label: string;
  /** Set if it can be dragged. */
  onMove?: (position: LatLon) => void;
}
