import { thinned } from '../../cartography/polyline';
import type { PagePoint } from '../../cartography/polyline';
import { lineOf } from '../../roads/lines';
import type { MapIndex } from '../../roads/map-index';
import type { RoadClass } from '../../roads/road-classes';
import type { Lines } from '../../roads/road-map';
import type { Canvas } from '../canvas/canvas';
import type { MapFrame } from './map-frame';

const WATER = '#dbe8f1';
const RAILWAY = '#d8d8d8';
/** In points. Finer bends cannot be seen, and would only swell the file. */
const FINEST_BEND = 2;
const WIDEST_ROAD = 6;
/** Pedestrian streets, which are paler than those that can be driven. */
const WALK = { width: 0.5, widthM: 6, colour: '#e4e0d4', fromScale: 20 };

/** Smallest first, and each only from a scale, in points to the kilometre, at which it can be read. */
const ROAD_STYLES: {
  classes: RoadClass[];
  width: number;
  widthM: number;
  colour: string;
  fromScale: number;
}[] = [
  { classes: ['service'], width: 0.3, widthM: 3, colour: '#dedede', fromScale: 200 },
  {
    classes: ['living_street', 'residential', 'unclassified'],
    width: 0.5,
    widthM: 7,
    colour: '#d2d2d2',
    fromScale: 20,
  },
  { classes: ['tertiary', 'secondary'], width: 0.9, widthM: 10, colour: '#c8c8c8', fromScale: 0 },
  {
    classes: ['primary', 'trunk', 'motorway'],
    width: 1.3,
    widthM: 11,
    colour: '#bebebe',
    fromScale: 0,
  },
];

/** Water, railways and streets, pale enough to leave the route in front on a black-and-white printer. */
export function drawBaseMap(canvas: Canvas, index: MapIndex, frame: MapFrame): void {
  const { scenery, segments } = index.map;
  const drawn = (source: Lines, lines: number[]): PagePoint[][] =>
    lines.map((line) =>
      thinned(
        lineOf(source, line).map((place) => frame.project(place)),
        FINEST_BEND,
      ),
    );
  for (const rings of index.sceneryWithin('water', frame.bounds))
    canvas.fill(drawn(scenery, rings), WATER);
  canvas.stroke(drawn(scenery, index.sceneryWithin('river', frame.bounds).flat()), WATER, 2);
  canvas.stroke(drawn(scenery, index.sceneryWithin('railway', frame.bounds).flat()), RAILWAY, 0.4);
  if (frame.pointsPerMetre * 1000 >= WALK.fromScale) {
    const walks = drawn(scenery, index.sceneryWithin('walk', frame.bounds).flat());
    const width = Math.min(WALK.widthM * frame.pointsPerMetre, WIDEST_ROAD);
    canvas.stroke(walks, WALK.colour, Math.max(width, WALK.width));
  }
  const roads = index.segmentsWithin(frame.bounds);
  for (const { classes, width, widthM, colour, fromScale } of ROAD_STYLES) {
    if (frame.pointsPerMetre * 1000 < fromScale) continue;
    const lines = drawn(
      segments,
      classes.flatMap((name) => roads.get(name) ?? []),
    );
    canvas.stroke(
      lines,
      colour,
      Math.max(width, Math.min(widthM * frame.pointsPerMetre, WIDEST_ROAD)),
    );
  }
}
