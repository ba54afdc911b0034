import type { LonLat } from '../../shared/geometry/geo';
import type { MapTool, PlaceMarker } from './map-tool';

/** What the rest of the app asks of the map. */
export class MapState {
  tool = $state.raw<MapTool | null>(null);
  pin = $state.raw<PlaceMarker | null>(null);
  /** Set to zoom the map in on these places. */
  focus = $state.raw<LonLat[]>([]);
  /** The name of the colouring that was chosen for streets. */
  colourBy = $state('route');
  /** The map fits its view to the work whenever this changes. */
  fitCount = $state(0);

  fitToWork(): void {
    this.fitCount++;
  }
}
