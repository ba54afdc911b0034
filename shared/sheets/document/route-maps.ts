import { movesOf } from '../../cartography/route-moves';
import { vehicleColour } from '../../cartography/route-style';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { DETAIL_LETTERS, detailFrames } from '../maps/detail-frames';
import { MapFrame } from '../maps/map-frame';
import type { MapLine, MapPicture } from '../maps/map-picture';
import type { Block } from './blocks';
import { lanesOf } from './lanes';
import { blankPicture, siteMarks, transferKey } from './pack';
import type { Pack } from './pack';
import { nextStopTags, stopMarks } from './route-marks';
import type { RouteSheet } from './route-sheet';

const KEY =
  'D is the depot, and numbers are stops. The line keeps to the driving side. Where a road is driven again, its tags say which stop comes next.';

/** For a route that is followed from stop to stop: its overview, and detail maps where that is too dense to read. */
export class RouteMaps {
  private readonly pack: Pack;
  private readonly key: string;
  private readonly picture: MapPicture;
  private readonly details: MapPicture['insets'];

  constructor({ pack, route, index, rows }: RouteSheet) {
    const { plan, room, prints } = (this.pack = pack);
    this.key = KEY + transferKey(route);
    const colour = vehicleColour(plan, index);
    const moves = movesOf(route);
    const lanes = lanesOf(moves);
    const lines = moves.map(({ line }, at): MapLine => ({
      line,
      colour,
      isDashed: false,
      lane: lanes[at].lane,
    }));
    const marks = [...stopMarks(route, colour, String), ...nextStopTags(moves, lanes)];
    const frame = new MapFrame(
      [...route.path, ...route.visits.map(lonLatOf)],
      room.width,
      room.overviewHeight,
    );
    const numbered = marks.filter(({ kind }) => kind !== 'signpost').map(({ spots }) => spots[0]);
    const frames = prints('details')
      ? detailFrames(numbered, frame, room.width, room.halfHeight)
      : [];
    this.details = frames.map((own, at) => ({ letter: DETAIL_LETTERS[at], frame: own }));
    this.picture = {
      ...blankPicture(pack, frame),
      lines,
      marks: [...siteMarks(plan, route), ...marks],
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
      this.key + (this.hasDetails ? ' The numbers inside a frame are on its own map.' : '');
    return pack.prints('map')
      ? [{ kind: 'map', title: '', picture: { ...picture, marks, insets: details }, key }]
      : [];
  }

  detailMaps(): Block[] {
    const { marks } = this.picture;
    return this.details.map(({ letter, frame }) => {
      const numbers = marks
        .filter((mark) => mark.kind === 'stop' && this.letterAt(mark.spots[0]) === letter)
        .map(({ label }) => Number(label));
      return {
        kind: 'map',
        title: `Map ${letter}`,
        picture: { ...this.picture, frame },
        key: `Stops ${ranges(numbers)}`,
      };
    });
  }
}

/** "3–9, 14". */
function ranges(numbers: number[]): string {
  const firsts = numbers.filter((number, at) => at === 0 || number - numbers[at - 1] > 1);
  const lasts = numbers.filter(
    (number, at) => at === numbers.length - 1 || numbers[at + 1] - number > 1,
  );
  return firsts
    .map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`))
    .join(', ');
}
