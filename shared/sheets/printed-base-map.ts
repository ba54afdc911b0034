import { lineOf } from '../roads/lines';
import type { MapIndex } from '../roads/map-index';
import type { RoadClass } from '../roads/road-classes';
import type { Lines } from '../roads/road-map';
import type { MapFrame } from './map-frame';
import { thinned } from './polyline';
import type { Point } from './polyline';
import { svgPath, svgText } from './svg';

const WATER = '#d5e4ee';

/** Smallest first, and each only from a scale, in points to the kilometre, at which it can be read. */
const ROAD_STYLES: { classes: RoadClass[]; width: number; colour: string; fromScale: number }[] = [
  { classes: ['service'], width: 0.3, colour: '#d4d4d4', fromScale: 130 },
  {
    classes: ['living_street', 'residential', 'unclassified'],
    width: 0.5,
    colour: '#c8c8c8',
    fromScale: 15,
  },
  { classes: ['tertiary', 'secondary'], width: 0.9, colour: '#b8b8b8', fromScale: 0 },
  { classes: ['primary', 'trunk', 'motorway'], width: 1.3, colour: '#ababab', fromScale: 0 },
];

/** Water and roads, pale enough to leave the route in front on a black-and-white printer. */
export function baseMapSvg(index: MapIndex, frame: MapFrame): string {
  const { scenery, segments } = index.map;
  const drawn = (source: Lines, lines: number[]): Point[][] =>
    lines.map((line) =>
      thinned(
        lineOf(source, line).map((place) => frame.project(place)),
        1,
      ),
    );

  const roads = index.segmentsWithin(frame.bounds);
  return [
    ...index
      .sceneryWithin('water', frame.bounds)
      .map((rings) => svgPath(drawn(scenery, rings), { fill: WATER, 'fill-rule': 'evenodd' })),
    svgPath(drawn(scenery, index.sceneryWithin('river', frame.bounds).flat()), {
      stroke: WATER,
      'stroke-width': 2,
    }),
    ...ROAD_STYLES.filter((style) => frame.pointsPerMetre * 1000 >= style.fromScale).map((style) =>
      svgPath(
        drawn(
          segments,
          style.classes.flatMap((name) => roads.get(name) ?? []),
        ),
        {
          stroke: style.colour,
          'stroke-width': style.width,
        },
      ),
    ),
  ].join('');
}

/** The names of districts, where they are clear of the route's numbers and of each other. */
export function placeNamesSvg(index: MapIndex, frame: MapFrame, badges: Point[]): string {
  const FONT_SIZE = 7;
  const taken = badges.map((at) => ({ at, halfWidth: 7 }));
  return index.map.scenery.places
    .map(({ name, at: place }) => {
      const at = frame.project(place);
      const halfWidth = name.length * FONT_SIZE * 0.27;
      const clashes = taken.some(
        (other) =>
          Math.abs(other.at[0] - at[0]) < other.halfWidth + halfWidth &&
          Math.abs(other.at[1] - at[1]) < 12,
      );
      if (clashes || !frame.holds(at, Math.max(halfWidth, 24))) return '';
      taken.push({ at, halfWidth });
      const halo = {
        fill: 'none',
        stroke: '#ffffff',
        'stroke-width': 2,
        'stroke-linejoin': 'round',
      };
      return [halo, { fill: '#555555' }]
        .map((paint) => svgText(name, at, { 'font-size': FONT_SIZE, ...paint }))
        .join('');
    })
    .join('');
}
