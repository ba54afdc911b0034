import { leastBy } from '../../base/collections';
import { movesOf } from '../../cartography/route-moves';
import type { RouteMove } from '../../cartography/route-moves';
import type { RouteRow } from '../../cartography/route-parts';
import { vehicleColour } from '../../cartography/route-style';
import { boundsOf, lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { MapFrame } from '../maps/map-frame';
import type { MapPicture } from '../maps/map-picture';
import type { Block } from './blocks';
import { lanesOf } from './lanes';
import { blankPicture, siteMarks } from './pack';
import { rowMarks, stopMarks } from './route-marks';
import type { RouteSheet } from './route-sheet';

/** A detail map is left out unless it is so much larger than the whole route's. */
const LEAST_ENLARGEMENT = 1.3;
/** Two half pages take the place of one map if both are so much larger. */
const WORTH_SPLITTING = 1.15;
/** So many rows share a map where no list says which share a page. */
const ROWS_A_PAGE = 40;

/** The maps of a route that is followed row by row. The numbers are the rows', so a bin is marked B. */
export class RowMaps {
  private readonly moves: RouteMove[];

  constructor(private readonly sheet: RouteSheet) {
    this.moves = movesOf(sheet.route);
  }

  /** The whole drive, in what is left of the page. */
  overview(key: string): Block[] {
    return this.filling(key, this.wholeDrive(), this.sheet.rows, this.moves);
  }

  /** Only the work, with only these rows' numbers. */
  area(key: string, numbered: RouteRow[]): Block[] {
    const work = this.moves.filter(({ isServed }) => isServed);
    return this.filling(key, this.cornersOf(this.sheet.rows), numbered, work);
  }

  /** A page that shows these rows, which follow one another, and no others. */
  details(rows: RouteRow[]): Block[] {
    const { prints, room } = this.sheet.pack;
    const work = rows.filter(({ isServed }) => isServed);
    if (!prints('details') || work.length === 0) return [];
    const part = (own: RouteRow[], height: number): { rows: RouteRow[]; frame: MapFrame } => ({
      rows: own,
      frame: new MapFrame(this.cornersOf(own), room.width, height),
    });
    const whole = [part(rows, room.fullHeight)];
    const splits = work.slice(1).map((first) => {
      const cut = rows.indexOf(first);
      return [rows.slice(0, cut), rows.slice(cut)].map((own) => part(own, room.halfHeight));
    });
    const scaleOf = (parts: typeof whole): number =>
      Math.min(...parts.map(({ frame }) => frame.pointsPerMetre)) /
      (parts === whole ? 1 : WORTH_SPLITTING);
    const best = leastBy([whole, ...splits], (parts) => -scaleOf(parts));
    const overview = new MapFrame(this.wholeDrive(), room.width, room.fullHeight);
    const isAll = rows.length === this.sheet.rows.length;
    if (isAll && prints('map') && scaleOf(best) < LEAST_ENLARGEMENT * overview.pointsPerMetre)
      return [];
    return best.map(({ rows: own, frame }) => {
      const [first, last] = [own[0], own[own.length - 1]];
      const end = this.sheet.rows.at(last.number)?.moves[0].number;
      const moves = this.moves.slice(first.moves[0].number - 1, end && end - 1);
      return {
        kind: 'map',
        title: `Map of ${first === last ? 'row ' : `rows ${first.number}–`}${last.number}`,
        picture: this.picture(frame, own, moves),
        key: 'No other rows are drawn.',
      };
    });
  }

  /** For when the rows themselves are not printed. */
  allDetails(): Block[] {
    const { rows } = this.sheet;
    return Array.from({ length: Math.ceil(rows.length / ROWS_A_PAGE) }, (_, page) =>
      this.details(rows.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE)),
    ).flat();
  }

  private filling(key: string, places: LonLat[], rows: RouteRow[], moves: RouteMove[]): Block[] {
    const { prints, room } = this.sheet.pack;
    const pictureOf = (height: number): MapPicture =>
      this.picture(new MapFrame(places, room.width, height), rows, moves);
    return prints('map') ? [{ kind: 'filling-map', pictureOf, key }] : [];
  }

  private picture(frame: MapFrame, rows: RouteRow[], moves: RouteMove[]): MapPicture {
    const { pack, route, index } = this.sheet;
    const colour = vehicleColour(pack.plan, index);
    // Without the travel between them, lines show where the work is, and not the way.
    const isDrive = moves.every((move, at) => move.number === moves[0].number + at);
    const lanes = isDrive ? lanesOf(moves) : [];
    return {
      ...blankPicture(pack, frame),
      lines: moves.map(({ line, isServed }, at) => ({
        line,
        colour,
        isDashed: !isServed,
        lane: lanes.at(at)?.lane ?? 0,
      })),
      marks: [
        ...siteMarks(pack.plan, route),
        ...stopMarks(route, colour, () => 'B'),
        ...rowMarks(rows, colour),
      ],
      roadNames: new Set(moves.map(({ road }) => road)),
    };
  }

  private wholeDrive(): LonLat[] {
    const { path, visits } = this.sheet.route;
    return [...path, ...visits.map(lonLatOf)];
  }

  /** Of the work in some rows. A long run to the depot or the tip would shrink the rest. */
  private cornersOf(rows: RouteRow[]): LonLat[] {
    const places = rows.flatMap(({ isServed, line, visitsAtEnd }) => [
      ...(isServed ? line : []),
      ...visitsAtEnd.filter(({ kind }) => kind === 'order').map(lonLatOf),
    ]);
    const [west, south, east, north] = boundsOf(places.length > 0 ? places : this.wholeDrive());
    return [
      [west, south],
      [east, north],
    ];
  }
}
