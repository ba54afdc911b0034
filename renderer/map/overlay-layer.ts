import { DomUtil, Layer } from 'leaflet';
import type { LatLng, LeafletEventHandlerFn, Map as LeafletMap, ZoomAnimEvent } from 'leaflet';
import type { PagePoint } from '../../shared/cartography/polyline';
import { latestOnly } from '../state/latest-only';
import { View } from './view';

/** Drawn beyond each edge of the window, so that a short drag shows no gap. */
const MARGIN = 150;
const SLICE_MS = 10;

/** Yields wherever it may be interrupted. */
export type Painter = (view: View) => Iterable<void>;

/**
 * A canvas over the whole window, redrawn whenever the map stops moving. The next picture is drawn
 * off screen in short slices, so that a thousand stops never hold up the window.
 */
export class OverlayLayer extends Layer {
  private shown = DomUtil.create('canvas', 'leaflet-zoom-animated');
  private hidden = DomUtil.create('canvas', 'leaflet-zoom-animated');
  private painter: Painter = () => [];
  private drawn: { corner: LatLng; zoom: number } | null = null;
  /** Goes up whenever a picture that is under way would no longer fit the map. */
  private resets = 0;

  constructor(
    private readonly map: LeafletMap,
    private readonly isBeneath = false,
  ) {
    super();
  }

  override onAdd(): this {
    this.map.getPanes().overlayPane[this.isBeneath ? 'prepend' : 'append'](this.shown);
    return this;
  }

  override onRemove(): this {
    this.shown.remove();
    return this;
  }

  override getEvents(): Record<string, LeafletEventHandlerFn> {
    return {
      moveend: () => this.redraw(this.painter),
      viewreset: () => this.followReset(),
      zoomanim: (event) => this.followZoom(event as ZoomAnimEvent),
    };
  }

  setPainter(painter: Painter): void {
    this.redraw((this.painter = painter));
  }

  /** Where a point of the window lies on the picture that is shown. */
  toCanvas(point: { x: number; y: number }): PagePoint {
    const { map, drawn } = this;
    if (!drawn) return [point.x + MARGIN, point.y + MARGIN];
    const place = map.project(map.containerPointToLatLng([point.x, point.y]), drawn.zoom);
    const { x, y } = place.subtract(map.project(drawn.corner, drawn.zoom));
    return [x, y];
  }

  private readonly redraw = latestOnly(async (painter: Painter, isOutdated) => {
    await nextTask();
    if (isOutdated() || !this.shown.isConnected) return;
    const { map, hidden: canvas, resets } = this;
    const corner = map.containerPointToLayerPoint([-MARGIN, -MARGIN]);
    const origin = corner.add(map.getPixelOrigin());
    const size = map.getSize().add([2 * MARGIN, 2 * MARGIN]);
    canvas.getContext('2d', { willReadFrequently: true });
    const view = new View(canvas, map.getZoom(), [origin.x, origin.y], [size.x, size.y]);
    let sliceEnd = performance.now() + SLICE_MS;
    for (const steps = painter(view)[Symbol.iterator](); !steps.next().done;) {
      // A canvas defers its drawing. Reading a pixel forces it, so that it counts towards the slice.
      view.context.getImageData(0, 0, 1, 1);
      if (performance.now() < sliceEnd) continue;
      await nextTask();
      if (this.resets !== resets || !this.shown.isConnected) return;
      sliceEnd = performance.now() + SLICE_MS;
    }
    DomUtil.setPosition(canvas, corner);
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    this.shown.replaceWith(canvas);
    [this.shown, this.hidden] = [canvas, this.shown];
    this.drawn = { corner: map.unproject(origin, view.zoom), zoom: view.zoom };
  });

  /** Stretches the old picture along with the tiles, until the zoom ends. */
  private followZoom({ center, zoom }: Pick<ZoomAnimEvent, 'center' | 'zoom'>): void {
    const { map, drawn } = this;
    this.resets++;
    if (!drawn) return;
    const windowCorner = map.project(center, zoom).subtract(map.getSize().divideBy(2));
    const corner = map.containerPointToLayerPoint(
      map.project(drawn.corner, zoom).subtract(windowCorner),
    );
    DomUtil.setTransform(this.shown, corner, map.getZoomScale(zoom, drawn.zoom));
  }

  private followReset(): void {
    this.followZoom({ center: this.map.getCenter(), zoom: this.map.getZoom() });
  }
}

function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
