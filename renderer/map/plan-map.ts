import 'leaflet/dist/leaflet.css';
import './markers.css';
import { control, divIcon, latLngBounds, Map as LeafletMap, marker } from 'leaflet';
import type { Control, FitBoundsOptions, LatLng, LatLngBounds, Marker } from 'leaflet';
import type { Units } from '../../shared/base/units';
import type { PagePoint } from '../../shared/cartography/polyline';
import { boundsOf, lonLatOf } from '../../shared/geometry/geo';
import type { LatLon, LonLat } from '../../shared/geometry/geo';
import type { Depot } from '../../shared/model/fleet-schema';
import type { MapIndex } from '../../shared/roads/map-index';
import type { PlaceMarker } from '../state/map-tool';
import { BaseLayer } from './base-layer';
import type { DepotKind } from './depot-kind';
import { ScenePicture } from './draw-scene';
import type { Drawing } from './draw-scene';
import { paintSelection } from './draw-selection';
import type { StreetSelection } from './draw-selection';
import { OverlayLayer } from './overlay-layer';
import type { Palette } from './palette';
import type { Pin } from './scene';

const MAX_FIT_ZOOM = 16;
const DEPOT_ICONS = {
  depots: divIcon({ className: 'depot-marker', html: 'D', iconSize: [26, 26] }),
  tips: divIcon({ className: 'depot-marker tip-marker', html: 'T', iconSize: [26, 26] }),
};

const PIN_ICON = divIcon({
  className: 'loose-pin',
  html: '<span></span>',
  iconSize: [26, 32],
  iconAnchor: [13, 32],
});
const CLOSE_ZOOM = 17;
/** Around the work on a map that has its search box above and its tools beside. */
const CLEAR_OF_TOOLS: FitBoundsOptions = { paddingTopLeft: [24, 64], paddingBottomRight: [64, 24] };
const REACH_PIXELS = 12;

/** What is under the pointer. */
export interface MapPointer {
  position: LatLon;
  /** The hit radius around the pointer, in metres. */
  reachM: number;
  x: number;
  y: number;
  pin: Pin | null;
  route: number | null;
  /** Whether Ctrl is held, to add to the selection. */
  isAdding: boolean;
}

export interface MapListener {
  onClick(pointer: MapPointer): void;
  onHover(pointer: MapPointer | null): void;
  onDepotDragged(kind: DepotKind, index: number, position: LatLon): void;
}

/** Leaflet and its layers, behind the few things that the app asks of a map. */
export class PlanMap {
  private readonly map: LeafletMap;
  private readonly overlay: OverlayLayer;
  private underlay: OverlayLayer | null = null;
  private depotMarkers: Marker[] = [];
  private readonly resizes: ResizeObserver;
  private base: BaseLayer | null = null;
  private pin: Marker | null = null;
  private scale: Control | null = null;
  private picture: ScenePicture | null = null;
  private isZooming = false;
  /** Repeats the last fit. Null once the view has been moved from it. */
  private refit: (() => void) | null = null;

  /** With no listener, the map is read-only. */
  constructor(
    element: HTMLElement,
    private readonly listener: MapListener | null,
  ) {
    const map = (this.map = new LeafletMap(element, {
      ...{ center: [30, 0], zoom: 3, minZoom: 2, maxZoom: 19, zoomSnap: 0.25 },
      ...{ zoomControl: false, attributionControl: false, fadeAnimation: false, boxZoom: false },
    }));
    this.overlay = new OverlayLayer(map).addTo(map);
    if (listener) {
      map.on('click', ({ originalEvent }) => listener.onClick(this.pointerAt(originalEvent)));
      map.on('mousemove', ({ originalEvent }) => listener.onHover(this.pointerAt(originalEvent)));
      map.on('mouseout movestart', () => listener.onHover(null));
    }
    map.on('zoomanim zoomend', ({ type }) => (this.isZooming = type === 'zoomanim'));
    map.on('movestart', () => (this.refit = null));
    this.resizes = new ResizeObserver(() => {
      const before = map.getSize();
      if (!map.invalidateSize().getSize().equals(before)) this.refit?.();
    });
    this.resizes.observe(element);
  }

  setRoads(roads: MapIndex | null, palette: Palette): void {
    this.base?.remove();
    this.base = roads && new BaseLayer(roads, palette).addTo(this.map);
  }

  setUnits(units: Units): void {
    this.scale?.remove();
    this.scale = control
      .scale({ metric: units === 'km', imperial: units !== 'km' })
      .addTo(this.map);
  }

  setDepots(depots: Depot[], tips: Depot[] = []): void {
    const { listener } = this;
    const markersOf = (kind: DepotKind, places: Depot[]): Marker[] =>
      places.map(({ name, lat, lon }, index) => {
        const shown = marker([lat, lon], {
          icon: DEPOT_ICONS[kind],
          draggable: listener !== null,
          title: listener ? `${name}: drag to move it` : name,
        });
        return shown
          .on('dragend', () => listener?.onDepotDragged(kind, index, positionOf(shown.getLatLng())))
          .addTo(this.map);
      });
    for (const shown of this.depotMarkers) shown.remove();
    this.depotMarkers = [...markersOf('depots', depots), ...markersOf('tips', tips)];
  }

  /** Keeps the press that is under way from dragging the map. */
  suspendPanning(): void {
    this.map.dragging.disable();
    window.addEventListener('pointerup', () => this.map.dragging.enable(), { once: true });
  }

  /** In pixels from the map's corner. */
  pointOf(event: MouseEvent): PagePoint {
    const { x, y } = this.map.mouseEventToContainerPoint(event);
    return [x, y];
  }

  placeAt(point: PagePoint): LonLat {
    return lonLatOf(positionOf(this.map.containerPointToLatLng(point)));
  }

  pinsInside(loop: PagePoint[]): Pin[] {
    return this.picture?.pinsInside(loop.map(([x, y]) => this.overlay.toCanvas({ x, y }))) ?? [];
  }

  setPin(pin: PlaceMarker | null): void {
    this.pin?.remove();
    if (!pin) return;
    const { position, label, onMove } = pin;
    const shown = marker([position.lat, position.lon], {
      icon: PIN_ICON,
      title: label,
      draggable: onMove !== undefined,
      zIndexOffset: 1000,
    });
    this.pin = shown.on('dragend', () => onMove?.(positionOf(shown.getLatLng()))).addTo(this.map);
  }

  draw(drawing: Drawing): void {
    this.overlay.setPainter((view) => this.paint(new ScenePicture(view, drawing)));
  }

  drawSelection(selection: StreetSelection): void {
    if (!this.underlay && selection.streets.length + selection.sketch.length === 0) return;
    this.underlay ??= new OverlayLayer(this.map, true).addTo(this.map);
    this.underlay.setPainter((view) => paintSelection(view, selection));
  }

  /** Two quick corners of an area are not a request to zoom. */
  setZoomsOnDoubleClick(isOn: boolean): void {
    this.map.doubleClickZoom[isOn ? 'enable' : 'disable']();
  }

  /** Not animated, so that the next key press acts on the new position. */
  panBy(pixels: PagePoint): void {
    this.map.panBy(pixels, { animate: false });
  }

  zoomBy(steps: number): void {
    this.map.setZoom(Math.round(this.map.getZoom() + steps));
  }

  focus(places: LonLat[]): void {
    this.show(places, { padding: [64, 24], maxZoom: CLOSE_ZOOM });
  }

  fit(places: LonLat[]): void {
    const isCentred = !this.listener || places.length === 1;
    const margins: FitBoundsOptions = isCentred ? { padding: [12, 12] } : CLEAR_OF_TOOLS;
    this.show(places, { ...margins, maxZoom: MAX_FIT_ZOOM });
  }

  /** Whether the view is still as it was last fitted. */
  get isFitted(): boolean {
    return this.refit !== null;
  }

  private show(places: LonLat[], options: FitBoundsOptions): void {
    if (places.length === 0) return;
    this.map.invalidateSize();
    this.map.fitBounds(leafletBounds(places), { ...options, animate: false });
    this.refit = () => this.show(places, options);
  }

  /** Moves the map only if these places are not all in view. */
  reveal(places: LonLat[]): void {
    if (places.length === 0) return;
    const bounds = leafletBounds(places);
    if (this.map.getBounds().contains(bounds)) return;
    this.map.setView(
      bounds.getCenter(),
      Math.min(this.map.getZoom(), this.map.getBoundsZoom(bounds.pad(0.1))),
    );
  }

  destroy(): void {
    this.resizes.disconnect();
    // Leaflet ends a zoom by a timer, which fails on a map that has been removed.
    if (this.isZooming) this.map.once('zoomend', () => setTimeout(() => this.map.remove()));
    else this.map.remove();
  }

  /** For a key press, the pointer is taken to be at the middle of the map. */
  pointerAt(event: MouseEvent | KeyboardEvent): MapPointer {
    const containerPoint =
      event instanceof MouseEvent
        ? this.map.mouseEventToContainerPoint(event)
        : this.map.getSize().divideBy(2);
    const latlng = this.map.containerPointToLatLng(containerPoint);
    const point = this.overlay.toCanvas(containerPoint);
    const reachM = latlng.distanceTo(
      this.map.containerPointToLatLng(containerPoint.add([REACH_PIXELS, 0])),
    );
    return {
      ...{ position: positionOf(latlng), reachM, x: containerPoint.x, y: containerPoint.y },
      isAdding: event.ctrlKey || event.metaKey,
      pin: this.picture?.pinAt(point) ?? null,
      route: this.picture?.routeAt(point) ?? null,
    };
  }

  private *paint(picture: ScenePicture): Generator<void> {
    yield* picture.paint();
    this.picture = picture;
  }
}

function positionOf(place: LatLng): LatLon {
  const { lat, lng } = place.wrap();
  return { lat, lon: lng };
}

function leafletBounds(places: LonLat[]): LatLngBounds {
  const [west, south, east, north] = boundsOf(places);
  return latLngBounds([south, west], [north, east]);
}
