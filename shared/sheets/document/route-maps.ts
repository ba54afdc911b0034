import type { RouteRow } from '../../cartography/route-parts';
import { movesOf } from '../../cartography/route-rows';
import { vehicleColour } from '../../cartography/route-style';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { DETAIL_LETTERS, detailFrames } from '../maps/detail-frames';
import { MapFrame } from '../maps/map-frame';
import type { MapLine, MapPicture } from '../maps/map-picture';
import type { Block } from './blocks';
import { lanesOf } from './lanes';
import { blankPicture, siteMarks } from './pack';
import type { Pack } from './pack';
import { nextStopTags, rowMarks, stopMarks } from './route-marks';

export { pointAlong } from '../../roads/lines';

/** What a detail map's caption lists. Rows of travel lie between those of work, so a range may skip some. */
const STOP_CAPTION = { noun: 'Stops', kind: 'stop', gap: 1 };
const ROW_CAPTION = { noun: 'Rows', kind: 'work', gap: 12 };

const KEYS = {
  deliveries:
    'D is the depot, and numbers are stops. The line keeps to the driving side. Where a road is driven again, its tags say which stop comes next.',
  gritting:
    'D is the depot. Solid lines are salted, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card: dark for salting, and white for travel.',
  refuse:
    'D is the depot, and T a tip. Solid lines are collected, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the list: dark for collecting, and white for travel.',
};

/** One route's overview, and detail maps where that is too dense to read. */
export class RouteMaps {
  private readonly picture: MapPicture;
  private readonly details: MapPicture['insets'];

  constructor(
    private readonly pack: Pack,
    index: number,
    rows: RouteRow[],
  ) {
    const { plan, room, prints } = pack;
    const route = plan.routes[index];
    const colour = vehicleColour(plan, index);
    const isDeliveries = plan.job === 'deliveries';
    const moves = movesOf(route);
    const lanes = lanesOf(moves);
    const lines = moves.map(({ line, isServed }, at): MapLine => ({
      line,
      colour,
      isDashed: !isDeliveries && !isServed,
      lane: lanes[at].lane,
    }));
    const marks = [
      ...stopMarks(route, colour, isDeliveries),
      ...(isDeliveries ? nextStopTags(moves, lanes) : rowMarks(rows, colour)),
    ];
    const frame = new MapFrame(
      [...route.path, ...route.visits.map(lonLatOf)],
      room.width,
      room.overviewHeight,
    );
    const numbered = marks.filter(({ kind }) => kind !== 'signpost').map(({ spots }) => spots[0]);
    const frames = prints('details')
      ? detailFrames(
          numbered,
          frame,
          room.width,
          isDeliveries ? [room.halfHeight] : [room.halfHeight, room.fullHeight],
        )
      : [];
    this.details = frames.map((own, at) => ({ letter: DETAIL_LETTERS[at], frame: own }));
    this.picture = {
      ...blankPicture(pack, frame),
      lines,
      marks: [...siteMarks(plan), ...marks],
      roadNames: new Set(rows.map(({ road }) => road)),
    };
  }

  get hasDetails(): boolean {
    return this.details.length > 0;
  }

  /** The detail map that has the place furthest from its edges. Empty if there is none. */
  letterAt(place: LonLat): string {
    const insetOf = ({ frame }: MapPicture['insets'][number]): number => {
      const [x, y] = frame.project(place);
      return Math.min(x, y, frame.width - x, frame.height - y);
    };
    return (
      this.details
        .filter((detail) => insetOf(detail) > 0)
        .sort((a, b) => insetOf(b) - insetOf(a))
        .at(0)?.letter ?? ''
    );
  }

  overview(): Block[] {
    const { picture, details, pack } = this;
    const marks = picture.marks.filter(
      ({ kind, spots }) => kind === 'site' || this.letterAt(spots[0]) === '',
    );
    const key =
      KEYS[pack.plan.job] +
      (this.hasDetails ? ' The numbers inside a frame are on its own map.' : '');
    return pack.prints('map')
      ? [{ kind: 'map', title: '', picture: { ...picture, marks, insets: details }, key }]
      : [];
  }

  detailMaps(): Block[] {
    const { marks } = this.picture;
    const { noun, kind, gap } = this.pack.plan.job === 'deliveries' ? STOP_CAPTION : ROW_CAPTION;
    return this.details.map(({ letter, frame }) => {
      const numbers = marks
        .filter((mark) => mark.kind === kind && this.letterAt(mark.spots[0]) === letter)
        .map(({ label }) => Number(label));
      return {
        kind: 'map',
        title: `Map ${letter}`,
        picture: { ...this.picture, frame },
        key: `${noun} ${ranges(numbers, gap)}`,
      };
    });
  }
}

/** "3–9, 14". Numbers no more than `gap` apart are one range. */
function ranges(numbers: number[], gap: number): string {
  const firsts = numbers.filter((number, at) => at === 0 || number - numbers[at - 1] > gap);
  const lasts = numbers.filter(
    (number, at) => at === numbers.length - 1 || numbers[at + 1] - number > gap,
  );
  return firsts
    .map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`))
    .join(', ');
}
