import { GridLayer } from 'leaflet';
import type { Coords } from 'leaflet';
import { lineOf } from '../../shared/roads/lines';
import type { MapIndex } from '../../shared/roads/map-index';
import type { RoadClass } from '../../shared/roads/road-classes';
import type { Lines } from '../../shared/roads/road-map';
import type { Point } from '../../shared/sheets/polyline';
import type { Palette } from './palette';
import { View } from './view';

interface RoadStyle {
  classes: RoadClass[];
  fromZoom: number;
  /** At zoom 14. */
  width: number;
  colour: keyof Palette;
  casing: keyof Palette;
}

const ROAD_STYLES: RoadStyle[] = [
  { classes: ['service'], fromZoom: 15, width: 0.9, colour: 'minorRoad', casing: 'minorCasing' },
  {
    classes: ['residential', 'living_street', 'unclassified'],
    fromZoom: 12,
    width: 1.8,
    colour: 'minorRoad',
    casing: 'minorCasing',
  },
  {
    classes: ['tertiary', 'secondary'],
    fromZoom: 10,
    width: 3,
    colour: 'mainRoad',
    casing: 'mainCasing',
  },
  { classes: ['primary'], fromZoom: 0, width: 3.6, colour: 'mainRoad', casing: 'mainCasing' },
  {
    classes: ['trunk', 'motorway'],
    fromZoom: 0,
    width: 4,
    colour: 'motorway',
    casing: 'mainCasing',
  },
];

/** The base map, drawn tile by tile from the imported extract. */
export class BaseLayer extends GridLayer {
  constructor(
    private readonly index: MapIndex,
    private readonly palette: Palette,
  ) {
    super({ noWrap: true, updateWhenZooming: false, maxZoom: 20 });
  }

  protected override createTile({ x, y, z }: Coords): HTMLElement {
    const canvas = document.createElement('canvas');
    const side = this.getTileSize().x;
    const view = new View(canvas, z, [x * side, y * side], [side, side]);
    const { scenery, segments } = this.index.map;
    const { palette } = this;
    const projected = (source: Lines, lines: number[]): Point[][] =>
      lines.map((line) => lineOf(source, line).map(view.project));
    const scale = 1.55 ** (z - 14);
    const bounds = view.bounds(3 * scale + 2);

    // An opaque tile hides the seams of the one that it replaces.
    view.context.fillStyle = palette.land;
    view.context.fillRect(0, 0, side, side);
    const features = this.index.sceneryWithin(bounds);
    for (const kind of ['green', 'water'] as const) {
      for (const rings of features.get(kind) ?? [])
        view.fill(projected(scenery, rings), palette[kind]);
    }
    view.stroke(projected(scenery, (features.get('river') ?? []).flat()), palette.water, 3 * scale);
    view.stroke(projected(scenery, (features.get('railway') ?? []).flat()), palette.railway, 0.8);

    const byClass = this.index.segmentsWithin(bounds);
    const roads = ROAD_STYLES.filter((style) => z >= style.fromZoom).map((style) => ({
      ...style,
      lines: projected(
        segments,
        style.classes.flatMap((name) => byClass.get(name) ?? []),
      ),
    }));
    for (const { lines, casing, width } of roads)
      view.stroke(lines, palette[casing], width * scale + 1.2);
    for (const { lines, colour, width } of roads)
      view.stroke(lines, palette[colour], width * scale);
    return canvas;
  }
}
