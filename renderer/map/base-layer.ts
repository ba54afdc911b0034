import { GridLayer } from 'leaflet';
import type { Coords } from 'leaflet';
import { arrowhead, arrowsAlong, lengthOf } from '../../shared/cartography/polyline';
import type { PagePoint } from '../../shared/cartography/polyline';
import type { Bounds } from '../../shared/geometry/geo';
import { edgeLine, lineOf } from '../../shared/roads/lines';
import type { MapIndex } from '../../shared/roads/map-index';
import type { RoadClass } from '../../shared/roads/road-classes';
import type { Lines, SceneryKind } from '../../shared/roads/road-map';
import { isAgainstOneWay } from '../../shared/roads/tags/access';
import { CAR } from '../../shared/roads/vehicle';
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

/** From here on there are buildings and one-way arrows. */
const CLOSE_ZOOM = 16;
const ARROW_SPACING = 130;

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
    const projected = (source: Lines, lines: number[]): PagePoint[][] =>
      lines.map((line) => lineOf(source, line).map(view.project));
    const scale = 1.55 ** (z - 14);
    const bounds = view.bounds(3 * scale + 2);

    // An opaque tile hides the seams of the one that it replaces.
    view.context.fillStyle = palette.land;
    view.context.fillRect(0, 0, side, side);
    const features = (kind: SceneryKind): number[][] => this.index.sceneryWithin(kind, bounds);
    for (const kind of ['green', 'water'] as const) {
      for (const rings of features(kind)) view.fill(projected(scenery, rings), palette[kind]);
    }
    view.stroke(projected(scenery, features('river').flat()), palette.water, 3 * scale);
    view.stroke(projected(scenery, features('railway').flat()), palette.railway, 0.8);

    if (z >= CLOSE_ZOOM - 1)
      view.stroke(projected(scenery, features('walk').flat()), palette.walk, 1.4 * scale);
    for (const rings of z >= CLOSE_ZOOM ? features('building') : []) {
      const outline = projected(scenery, rings);
      view.fill(outline, palette.building);
      if (z > CLOSE_ZOOM) view.stroke(outline, palette.buildingEdge, 0.6);
    }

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
    if (z >= CLOSE_ZOOM) this.drawOneWays(view);
    this.fadeBeyondMap(view);
    return canvas;
  }

  /** Fades what lies outside the map's bounds, so that its edge is not mistaken for a coast. */
  private fadeBeyondMap(view: View): void {
    const ringOf = ([west, south, east, north]: Bounds): PagePoint[] =>
      [west, east].flatMap((lon, side) =>
        (side === 0 ? [south, north] : [north, south]).map((lat) => view.project([lon, lat])),
      );
    const rings = [view.bounds(1), this.index.map.bounds].map(ringOf);
    view.faintly(0.7, () => view.fill(rings, this.palette.halo));
  }

  private drawOneWays(view: View): void {
    const { roads, segments } = this.index.map;
    const size = view.zoom - CLOSE_ZOOM + 4;
    const strokes = this.index.segments.within(view.bounds(2 * size)).flatMap((segment) => {
      const { tags, roadClass } = roads[segments.road[segment]];
      const [noForward, noBackward] = (['forward', 'backward'] as const).map((direction) =>
        isAgainstOneWay(tags, CAR, direction),
      );
      if (noForward === noBackward || (roadClass === 'service' && view.zoom === CLOSE_ZOOM))
        return [];
      const line = edgeLine(segments, 2 * segment + Number(noForward)).map(view.project);
      const length = lengthOf(line);
      if (length < 6 * size) return [];
      return arrowsAlong(line, length / Math.ceil(length / ARROW_SPACING)).flatMap((arrow) => {
        const [tip] = arrowhead(arrow, size);
        const [tail] = arrowhead(arrow, -size);
        const [, left, , right] = arrowhead({ ...arrow, at: tip }, 0.55 * size);
        return [
          [tail, tip],
          [left, tip, right],
        ];
      });
    });
    view.stroke(strokes, this.palette.oneWay, 1.1);
  }
}
