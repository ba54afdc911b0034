import { decimalMarkOf } from '../../base/numbers';
import type { DecimalMark } from '../../base/numbers';
import { distanceM, latLonOf, lonLatOf } from '../../geometry/geo';
import type { LatLon, LonLat } from '../../geometry/geo';
import { WGS_84 } from '../../geometry/projection';
import type { Position } from '../../geometry/projection';
import type { ColumnChoice, Field } from '../../model/order-schema';
import { isInDegrees, parseCoordinate, parsePosition, positionOf } from '../gis/coordinates';
import type { Coordinate } from '../gis/coordinates';
import { countriesIn, isIn } from '../gis/crs/countries';
import type { Country } from '../gis/crs/countries';
import { onGrid } from '../gis/crs/find-grid';
import type { Grid } from '../gis/crs/find-grid';
import type { Row, Table } from '../tables/table';
import { isNothing } from './words';

/** Coordinates are taken as swapped if that brings them this near home, and ten times nearer. */
const NEAR_HOME_M = 300_000;
const ROWS_SAMPLED = 40;
const GERMANIC_HEADING = /l(ä|ae)nge|lengte|rechts|koordinat|coördinat|längd|lengde|længde/i;
const ROMANCE_TEXT = /longitud(ine)?\b|coordonn|coordenad|\b(rue|calle|rua|via|poids|peso)\b/i;

export type Fault = [field: Field, cause: string];

/** Reads where each row of a table is, from two columns or from one. */
export class Places {
  /** The headings and the first cells, as clues to the country. */
  readonly text: string;
  private readonly columnOf: Map<Field | null, number>;
  private readonly isLonFirst: boolean;
  private readonly mark: DecimalMark;
  private readonly countries: Country[];
  /** What a compass letter O stands for, if the language shows it. */
  private readonly letterO: string;

  constructor({ rows, delimiter }: Table, columns: ColumnChoice[]) {
    this.columnOf = new Map(columns.map(({ field }, at) => [field, at]));
    const sample = rows.slice(0, ROWS_SAMPLED);
    const headings = columns.map(({ heading }) => heading);
    this.text = [...headings, ...sample.flatMap(({ cells }) => cells)]
      .map((cell) => cell.slice(0, 100).replaceAll('_', ' '))
      .join('\n');
    const heading = columns.find(({ field }) => field === 'position')?.heading ?? '';
    this.isLonFirst = /^(?!.*lat.*l(on|ng)).*l(on|ng).*lat|\bx\W*y\b/i.test(heading.slice(0, 80));
    const cells = sample.flatMap((row) => [this.cell(row, 'lat'), this.cell(row, 'lon')]);
    // An easting of 331,250 or 331.250 is whole.
    const thousands = /^\d{3}([.,])\d{3}$/.exec(cells.find(Boolean) ?? '')?.[1];
    const hasDecimalCommas = thousands ? thousands === '.' : delimiter === ';';
    this.mark = decimalMarkOf(cells) ?? (hasDecimalCommas ? ',' : '.');
    this.countries = countriesIn(this.text);
    this.letterO = meaningOfO(headings, this.text);
  }

  cell({ cells }: Row, field: Field): string {
    const text = cells[this.columnOf.get(field) ?? -1] ?? '';
    return isNothing(text) || /^POINT.*EMPTY$/i.test(text) ? '' : text;
  }

  /** In the file's own coordinates. Null if the row gives none, and faults if it cannot be read. */
  position(row: Row): Position | { faults: Fault[] } | null {
    const [lon, lat, both] = (['lon', 'lat', 'position'] as const).map((field) =>
      this.cell(row, field).replace(/(?<![a-z])O(?![a-z])/i, this.letterO),
    );
    if (lat === '' && lon === '') {
      if (both === '') return null;
      const cause = 'is not a position such as 51.57, -2.95';
      return parsePosition(both, this.isLonFirst) ?? { faults: [['position', cause]] };
    }
    const [x, y] = [lon, lat].map((text) => this.coordinate(text, lon, lat));
    // Two latitudes, or two longitudes, are reported under Latitude.
    if (x && y) return positionOf(x, y) ?? { faults: degreeFaults([x.value, NaN]) };
    // Some sites put the whole position under Latitude.
    const whole = /\..*\./.test(lat.slice(0, 99)) ? parsePosition(lat, false) : null;
    return whole ?? { faults: degreeFaults([x?.value ?? NaN, y?.value ?? NaN]) };
  }

  private coordinate(text: string, ...pair: string[]): Coordinate | null {
    // Beside 331,250, a northing of 88,765 is no fraction of a degree.
    const areGrouped = pair.every((own) => /^\d{1,3}([.,]\d{3})+$/.test(own));
    const isGrid = areGrouped && pair.some((own) => parseInt(own) > 180 || own.length > 7);
    return parseCoordinate(isGrid ? text.replace(/[.,]/g, '') : text, this.mark);
  }

  /** Faults where it is nowhere on Earth. */
  located(position: Position, grid: Grid | null): LatLon | { faults: Fault[] } {
    const isOnGrid = grid !== null && grid.projection.isInDegrees === isInDegrees(position);
    const place = isOnGrid ? onGrid(grid, position) : WGS_84.toLonLat(position);
    if (place) return latLonOf(place);
    const field = this.columnOf.has('lat') ? 'lat' : 'position';
    if (isOnGrid) return { faults: [[field, `is not a position in ${grid.projection.name}`]] };
    return { faults: field === 'lat' ? degreeFaults(position) : [[field, 'is not in degrees']] };
  }

  /** Judged by home, or else by the country that the text is from, or else by where people live. */
  seemsSwapped([lon, lat]: LonLat, home: LatLon | null): boolean {
    const swapped: LonLat = [lat, lon];
    if (!WGS_84.toLonLat(swapped)) return false;
    if (home) {
      const swappedM = distanceM(swapped, lonLatOf(home));
      return swappedM < NEAR_HOME_M && 10 * swappedM < distanceM([lon, lat], lonLatOf(home));
    }
    if (this.countries.some((country) => isIn(country, [lon, lat]))) return false;
    // Swapped positions in Britain and its neighbours fall in the Indian Ocean.
    const isInIndianOcean = lat > -11 && lat < 12 && lon > 51.5 && lon < 71;
    return (
      lat > 90 || lat < -60 || isInIndianOcean || this.countries.some((own) => isIn(own, swapped))
    );
  }

  /** The cells with this place in degrees, so that the row can be read again without its file. */
  cellsAt({ cells }: Row, { lat, lon }: LatLon): string[] {
    const texts = { lat: String(lat), lon: String(lon), position: `POINT (${lon} ${lat})` };
    const byColumn = new Map(
      (['lat', 'lon', 'position'] as const).map((field) => [
        this.columnOf.get(field),
        texts[field],
      ]),
    );
    return cells.map((cell, at) => byColumn.get(at) ?? cell);
  }
}

/** Ost and oost are east, and ouest and oeste west. */
function meaningOfO(headings: string[], text: string): string {
  if (GERMANIC_HEADING.test(headings.join()) || /stra(ß|ss)e|straat/i.test(text)) return 'E';
  return ROMANCE_TEXT.test(text) ? 'W' : 'O';
}

function degreeFaults([lon, lat]: Position): Fault[] {
  const faults: Fault[] = [];
  if (!(Math.abs(lat) <= 90)) faults.push(['lat', 'is not in degrees between -90 and 90']);
  if (!(Math.abs(lon) <= 180)) faults.push(['lon', 'is not in degrees between -180 and 180']);
  return faults;
}
