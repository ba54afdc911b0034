import { DomUtil, Layer } from 'leaflet';
import type { LatLng, LeafletEventHandlerFn, Map as LeafletMap, ZoomAnimEvent } from 'leaflet';
import type { Point } from '../../shared/sheets/polyline';
import { View } from './view';

/** Drawn beyond each edge of the window, so that a short drag shows no gap. */
const MARGIN = 150;

/** One canvas over the whole window, drawn afresh whenever the map comes to rest. */
export class OverlayLayer extends Layer {
  private readonly canvas = DomUtil.create('canvas', 'leaflet-zoom-animated');
  private draw: (view: View) => void = () => undefined;
  private drawn: { corner: LatLng; zoom: number } | null = null;

  constructor(private readonly map: LeafletMap) {
    super();
  }

  override onAdd(): this {
    this.map.getPanes().overlayPane.append(this.canvas);
    return this;
  }

  override onRemove(): this {
    this.canvas.remove();
    return this;
  }

  override getEvents(): Record<string, LeafletEventHandlerFn> {
    return {
      moveend: () => this.redraw(),
      zoomanim: (event) => this.followZoom(event as ZoomAnimEvent),
    };
  }

  setDrawing(draw: (view: View) => void): void {
    this.draw = draw;
    this.redraw();
  }

  /** Where a point of the window lies on the canvas. */
  toCanvas({ x, y }: { x: number; y: number }): Point {
    return [x + MARGIN, y + MARGIN];
  }

  private redraw(): void {
    const { map, canvas } = this;
    const corner = map.containerPointToLayerPoint([-MARGIN, -MARGIN]);
    const origin = corner.add(map.getPixelOrigin());
    const size = map.getSize().add([2 * MARGIN, 2 * MARGIN]);
    this.drawn = { corner: map.unproject(origin), zoom: map.getZoom() };
    DomUtil.setPosition(canvas, corner);
    canvas.style.width = `${size.x}px`;
    canvas.style.height = `${size.y}px`;
    this.draw(new View(canvas, map.getZoom(), [origin.x, origin.y], [size.x, size.y]));
  }

  /** Stretches the old picture along with the tiles, until the zoom ends. */
  private followZoom({ center, zoom }: ZoomAnimEvent): void {
    const { map, drawn } = this;
    if (!drawn) return;
    const windowCorner = map.project(center, zoom).subtract(map.getSize().divideBy(2));
    const corner = map.containerPointToLayerPoint(
      map.project(drawn.corner, zoom).subtract(windowCorner),
    );
    DomUtil.setTransform(this.canvas, corner, map.getZoomScale(zoom, drawn.zoom));
  }
}
