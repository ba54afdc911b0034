import { distinct, leastBy } from '../../base/collections';
import { movesOf } from '../../cartography/route-moves';
import type { RouteMove } from '../../cartography/route-moves';
import { walkedLinesOf } from '../../cartography/route-parts';
import type { RouteRow } from '../../cartography/route-parts';
import { vehicleColour } from '../../cartography/route-style';
import { boundsOf, lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { DETAIL_LETTERS } from '../maps/detail-frames';
import { knotsAmong } from '../maps/knots';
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
/** Sizes are in points. */
const CLOSE_UPS = { most: 3, height: 190, titleRoom: 26, gap: 6, leastExtentM: 120 };

interface Part {
  rows: RouteRow[];
  frame: MapFrame;
}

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

  /** A page that shows these rows, which follow one another, and no others. Knots of turns are enlarged at its foot. */
  details(rows: RouteRow[]): Block[] {
    const { prints, room } = this.sheet.pack;
    if (!prints('details') || !rows.some(({ isServed }) => isServed)) return [];
    const roomy = this.partsOf(rows, 0);
    const isShown = (at: LonLat): boolean => roomy.some(({ frame }) => shows(frame, at));
    const turns = rows
      .flatMap((row) => row.moves.map((move) => ({ row, move, at: move.line[0] })))
      .filter(({ move, at }) => move.lengthM > 0 && isShown(at));
    const knots = knotsAmong(turns, scaleOf(roomy), CLOSE_UPS.most);
    const overview = new MapFrame(this.wholeDrive(), room.width, room.fullHeight);
    const isAll = rows.length === this.sheet.rows.length && prints('map');
    if (isAll && knots.length === 0 && scaleOf(roomy) < LEAST_ENLARGEMENT * overview.pointsPerMetre)
      return [];
    const width = (room.width + CLOSE_UPS.gap) / Math.max(knots.length, 2) - CLOSE_UPS.gap;
    const insets = knots.map((knot, at) => ({
      letter: DETAIL_LETTERS[at],
      frame: new MapFrame(
        knot.map((turn) => turn.at),
        width,
        CLOSE_UPS.height,
        CLOSE_UPS.leastExtentM,
      ),
      rows: distinct(knot.map(({ row }) => row)),
    }));
    const parts =
      knots.length > 0 ? this.partsOf(rows, CLOSE_UPS.height + CLOSE_UPS.titleRoom) : roomy;
    const maps = parts.map(({ rows: own, frame }): Block => {
      const [first, last] = [own[0], own[own.length - 1]];
      const isCut = own.some(({ line }) => line.some((at) => !shows(frame, at)));
      return {
        kind: 'map',
        title: `Map of ${first === last ? 'row ' : `rows ${first.number}–`}${last.number}`,
        picture: {
          ...this.picture(frame, own, this.movesIn(own)),
          insets: insets.filter((inset) => inset.rows.some((row) => own.includes(row))),
        },
        key: `No other rows are drawn.${isCut ? ' The map is fitted to the work, so some travel runs off it.' : ''}`,
      };
    });
    const closeUps = insets.map(({ letter, frame, rows: own }) => ({
      title: `Map ${letter}: ${own.length > 1 ? 'rows' : 'row'} ${own.map(({ number }) => number).join(', ')}`,
      // The map above carries the credit.
      picture: { ...this.picture(frame, rowsWithin(rows, frame), this.movesIn(rows)), credit: '' },
    }));
    return closeUps.length > 0 ? [...maps, { kind: 'close-ups', maps: closeUps }] : maps;
  }

  /** For when the rows themselves are not printed. */
  allDetails(): Block[] {
    const { rows } = this.sheet;
    return Array.from({ length: Math.ceil(rows.length / ROWS_A_PAGE) }, (_, page) =>
      this.details(rows.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE)),
    ).flat();
  }

  /** One map, or two if that shows the rows larger, on a page with so much of its height taken. */
  private partsOf(rows: RouteRow[], taken: number): Part[] {
    const { room } = this.sheet.pack;
    const part = (own: RouteRow[], height: number): Part => ({
      rows: own,
      frame: new MapFrame(this.cornersOf(own), room.width, height),
    });
    const whole = [part(rows, room.fullHeight - taken)];
    const splits = rows
      .filter(({ isServed }) => isServed)
      .slice(1)
      .map((first) => {
        const cut = rows.indexOf(first);
        const halves = [rows.slice(0, cut), rows.slice(cut)];
        return halves.map((own) => part(own, room.halfHeight - taken / 2));
      });
    return leastBy(
      [whole, ...splits],
      (parts) => -scaleOf(parts) / (parts === whole ? 1 : WORTH_SPLITTING),
    );
  }

  private movesIn(rows: RouteRow[]): RouteMove[] {
    const end = this.sheet.rows.at(rows[rows.length - 1].number)?.moves[0].number;
    return this.moves.slice(rows[0].moves[0].number - 1, end && end - 1);
  }

  private filling(key: string, places: LonLat[], rows: RouteRow[], moves: RouteMove[]): Block[] {
    const { prints, room } = this.sheet.pack;
    const pictureOf = (height: number): MapPicture =>
      this.picture(new MapFrame(places, room.width, height), rows, moves);
    const onFoot = moves.some(({ method }) => method === 'walk')
      ? ' Dotted closes are walked out.'
      : '';
    return prints('map') ? [{ kind: 'filling-map', pictureOf, key: key + onFoot }] : [];
  }

  private picture(frame: MapFrame, rows: RouteRow[], moves: RouteMove[]): MapPicture {
    const { pack, route, index } = this.sheet;
    const colour = vehicleColour(pack.plan, index);
    // Without the travel between them, lines show where the work is, and not the way.
    const isDrive = moves.every((move, at) => move.number === moves[0].number + at);
    const lanes = isDrive ? lanesOf(moves) : [];
    const walked = walkedLinesOf(
      moves.flatMap(({ streets }) => streets),
      pack.project.streets,
    );
    return {
      ...blankPicture(pack, frame),
      lines: [
        ...moves.map(({ line, isServed }, at) => ({
          line,
          colour,
          isDashed: !isServed,
          lane: lanes.at(at)?.lane ?? 0,
        })),
        ...walked.map((line) => ({ line, colour, isDashed: false, isDotted: true, lane: 0 })),
      ],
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

function scaleOf(parts: Part[]): number {
  return Math.min(...parts.map(({ frame }) => frame.pointsPerMetre));
}

function shows(frame: MapFrame, place: LonLat): boolean {
  return frame.holds(frame.project(place), 0);
}

/** Each cut to where it first crosses the frame, so that its number stands there. */
function rowsWithin(rows: RouteRow[], frame: MapFrame): RouteRow[] {
  return rows.flatMap((row) => {
    const first = row.line.findIndex((at) => shows(frame, at));
    const end = row.line.findIndex((at, index) => index > first && !shows(frame, at));
    const line = first < 0 ? [] : row.line.slice(first, end < 0 ? undefined : end);
    return line.length > 1 ? [{ ...row, line }] : [];
  });
}
