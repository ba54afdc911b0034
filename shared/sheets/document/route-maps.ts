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
import type { RouteMapStyle } from './map-styles';
import { blankPicture, siteMarks, transferKey } from './pack';
import type { Pack } from './pack';

/** One route's overview, and detail maps where that is too dense to read. */
export class RouteMaps {
  private readonly key: string;
  private readonly picture: MapPicture;
  private readonly details: MapPicture['insets'];

  constructor(
    private readonly pack: Pack,
    private readonly style: RouteMapStyle,
    index: number,
    rows: RouteRow[],
  ) {
    const { plan, room, prints } = pack;
    const route = plan.routes[index];
    this.key = style.key + transferKey(route);
    const colour = vehicleColour(plan, index);
    const moves = movesOf(route);
    const lanes = lanesOf(moves);
    const lines = moves.map(({ line, isServed }, at): MapLine => ({
      line,
      colour,
      isDashed: style.dashesTravel && !isServed,
      lane: lanes[at].lane,
    }));
    const marks = style.marks({ route, rows, moves, lanes, colour });
    const frame = new MapFrame(
      [...route.path, ...route.visits.map(lonLatOf)],
      room.width,
      room.overviewHeight,
    );
    const numbered = marks.filter(({ kind }) => kind !== 'signpost').map(({ spots }) => spots[0]);
    const frames = prints('details')
      ? detailFrames(numbered, frame, room.width, style.detailHeights(room))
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
    const { noun, kind, gap } = this.style.caption;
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
