import { parseNumber } from '../../base/numbers';
import { inFile, quoted, UserError } from '../../base/user-error';
import type { LonLat } from '../../geometry/geo';
import { readTable } from './table';

const HEADINGS = ['from_lon', 'from_lat', 'to_lon', 'to_lat'];

/** Reads the pairs of places for `gaps distances`. */
export function readPairs(fileName: string, bytes: Uint8Array): [from: LonLat, to: LonLat][] {
  return inFile(fileName, () => {
    const { rows } = readTable(bytes);
    const plain = (cell: string): string => cell.toLowerCase().replace(/[\s-]+/g, '_');
    // A title may stand above the headings.
    const headerAt = rows.findIndex(({ cells }) =>
      cells.some((cell) => HEADINGS.includes(plain(cell))),
    );
    const headings = rows.at(headerAt)?.cells.map(plain) ?? [];
    const absent = HEADINGS.find((heading) => !headings.includes(heading));
    if (absent) throw new UserError(`there is no ${absent} column.`);
    return rows.slice(headerAt + 1).map(({ number, cells }) => {
      const [fromLon, fromLat, toLon, toLat] = HEADINGS.map((heading) => {
        const text = cells.at(headings.indexOf(heading)) ?? '';
        const degrees = parseNumber(text.replace(',', '.'), '.');
        if (degrees !== null && Math.abs(degrees) <= (heading.endsWith('lat') ? 90 : 180))
          return degrees;
        throw new UserError(`row ${number}, column ${heading}: ${quoted(text)} is not in degrees.`);
      });
      return [
        [fromLon, fromLat],
        [toLon, toLat],
      ];
    });
  });
}
