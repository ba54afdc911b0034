import { groupBy } from '../../base/collections';
import { arrowsAlong, lengthOf } from '../../cartography/polyline';
import type { Arrow, PagePoint } from '../../cartography/polyline';
import { lineOf } from '../../roads/lines';
import type { MapIndex } from '../../roads/map-index';
import { isMainRoad, ROAD_CLASSES } from '../../roads/road-classes';
import { roadLabel } from '../../roads/road-map';
import { MUTED } from '../canvas/canvas';
import type { Box, Canvas } from '../canvas/canvas';
import type { LabelSpace } from './label-space';
import type { MapPicture } from './map-picture';

/** In points to the kilometre: the least scale at which side streets are named, and the scale below which districts are. */
const SIDE_STREETS_FROM = 250;
const DISTRICTS_BELOW = 300;
/** A name is written again this far from where it last was. */
const REPEAT_GAP = 230;
/** Spots along a street are tried this far apart. */
const STEP = 5;
const WORD_GAP = 4;
/** A short street's name may overhang it by this factor. */
const MOST_OVERHANG = { driven: 2.6, other: 1.1 };
/** A driven street's name stands this far clear of its middle, to leave room for the lanes. */
const CLEAR_OF_LANES = 4.5;
/** How much of the routes a name may hide, as `LabelSpace` prices it. On the summary they are too dense for a name to avoid. */
const MOST_HIDDEN = { district: 4, districtOnSummary: 400, otherStreet: 3, drivenPerPoint: 0.35 };
/** A stretch is straight if its ends are this share of its length apart. */
const STRAIGHT_SHARE = 0.965;

interface NamedLine {
  name: string;
  line: PagePoint[];
  isDriven: boolean;
  isMain: boolean;
}

/** Writes the names of districts and then streets wherever there is still room, the route's own first. */
export function drawNames(
  canvas: Canvas,
  index: MapIndex,
  picture: MapPicture,
  space: LabelSpace,
  zoom: number,
): void {
  const { frame, roadNames } = picture;
  const scale = frame.pointsPerMetre * 1000;
  const mostHidden = roadNames.size > 0 ? MOST_HIDDEN.district : MOST_HIDDEN.districtOnSummary;
  const districtType = { size: 7.5 * zoom, isBold: true, colour: '#707070' };
  for (const { name, at: place } of scale < DISTRICTS_BELOW ? index.map.scenery.places : []) {
    const at = frame.project(place);
    const box = boxAround(
      at,
      canvas.widthOf(canvas.printable(name), districtType),
      districtType.size,
    );
    if (space.priceOf(box) > mostHidden) continue;
    space.take(box);
    canvas.text(name, at, { ...districtType, anchor: 0.5, hasHalo: true });
  }

  const written = new Map<string, PagePoint[]>();
  for (const street of namedLines(index, picture)) {
    const { name, isDriven, isMain } = street;
    if (!isDriven && !isMain && scale < SIDE_STREETS_FROM) continue;
    const type = { size: 6.3 * zoom, colour: isDriven ? '#000000' : MUTED };
    const width = canvas.widthOf(canvas.printable(name), type);
    const others = written.get(name) ?? [];
    const isWanted = ([x, y]: PagePoint): boolean =>
      frame.holds([x, y], 0) &&
      others.every((other) => Math.hypot(other[0] - x, other[1] - y) >= REPEAT_GAP);
    const spot = spotBeside(street, { width, height: type.size }, isWanted, space);
    if (!spot) continue;
    const { at, angle } = spot;
    space.take(boxAround(at, width + WORD_GAP, type.size), angle);
    canvas.text(name, at, { ...type, angle, anchor: 0.5, hasHalo: true });
    written.set(name, [...others, at]);
  }
}

/** Where a street's name hides least of the routes. Null if it fits nowhere. */
function spotBeside(
  { line, isDriven }: NamedLine,
  { width, height }: Pick<Box, 'width' | 'height'>,
  isWanted: (middle: PagePoint) => boolean,
  space: LabelSpace,
): Arrow | null {
  const spanned = Math.min(width, lengthOf(line) - STEP);
  if (spanned * (isDriven ? MOST_OVERHANG.driven : MOST_OVERHANG.other) < width) return null;
  const asides = isDriven ? [-1, 1].map((side) => side * (CLEAR_OF_LANES + height / 2)) : [0];
  let best: Arrow | null = null;
  let least = isDriven ? MOST_HIDDEN.drivenPerPoint * width : MOST_HIDDEN.otherStreet;
  for (const { middle, angle } of straightRuns(line, spanned)) {
    if (!isWanted(middle)) continue;
    for (const aside of asides) {
      const at: PagePoint = [
        middle[0] - aside * Math.sin(angle),
        middle[1] + aside * Math.cos(angle),
      ];
      const price = space.priceOf(boxAround(at, width, height), angle);
      if (price < least) [best, least] = [{ at, angle }, price];
    }
    if (least === 0) break;
  }
  return best;
}

function boxAround([x, y]: PagePoint, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The streets in view: those that are driven first, then by class, and then the longest. */
function namedLines(index: MapIndex, { frame, roadNames }: MapPicture): NamedLine[] {
  const { roads, segments } = index.map;
  const inView = index.segments.within(frame.bounds).sort((a, b) => a - b);
  const lines = [...groupBy(inView, (segment) => roads[segments.road[segment]])].flatMap(
    ([road, own]) => {
      if (!(road.name || road.ref) || road.isLink || road.isRoundabout) return [];
      // A road's segments are numbered along it, so only a gap in the numbers is a gap in the line.
      const runs = groupBy(own.entries(), ([at, segment]) => segment - at);
      return [...runs.values()].map((run) => {
        const line = run.flatMap(([, segment]) =>
          lineOf(segments, segment).map((place) => frame.project(place)),
        );
        const isDriven = roadNames.has(roadLabel(road));
        return {
          name: road.name || road.ref,
          line,
          isDriven,
          isMain: isMainRoad(road.roadClass),
          rank: isDriven ? 0 : ROAD_CLASSES.indexOf(road.roadClass) + 1,
          length: lengthOf(line),
        };
      });
    },
  );
  return lines.sort((a, b) => a.rank - b.rank || b.length - a.length);
}

/** The stretches of a length that are nearly straight, from the line's middle outwards, each turned to be read from the left. */
function straightRuns(line: PagePoint[], length: number): { middle: PagePoint; angle: number }[] {
  const points = arrowsAlong(line, STEP).map(({ at }) => at);
  const span = Math.max(Math.floor(length / STEP), 1);
  const starts = [...points.keys()]
    .slice(0, -span)
    .sort(
      (a, b) => Math.abs(2 * a + span - points.length) - Math.abs(2 * b + span - points.length),
    );
  return starts.flatMap((start) => {
    const [[x, y], [endX, endY]] = [points[start], points[start + span]];
    if (Math.hypot(endX - x, endY - y) < STRAIGHT_SHARE * span * STEP) return [];
    return [
      {
        middle: [(x + endX) / 2, (y + endY) / 2] as PagePoint,
        angle: Math.atan((endY - y) / (endX - x || 1e-9)),
      },
    ];
  });
}
