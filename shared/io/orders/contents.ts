import type { Field } from '../../model/order-schema';
import { isInDegrees, parseCoordinate, parsePosition } from '../gis/coordinates';
import { isWkt } from '../gis/wkt';
import { splitUnit } from './quantities';
import { isDateAlone, parseTime, parseWindow } from './times';
import { isCollection, priorityOf } from './words';

/** How surely a column's heading names a field. The less sure it is, the more of its cells must fit. */
type Support = 'strong' | 'weak' | 'none';

const isAmount = (cell: string): boolean => /^[-+=]?[\d.,]|^PT\d|^[#=]/.test(splitUnit(cell)[0]);
/** Under a doubtful heading, a bare number is no time. */
const isLooseTime = (cell: string, support: Support): boolean =>
  !isDateAlone(cell) && isTimeLike(cell, support);
const isTimeLike = (cell: string, support: Support): boolean =>
  support === 'strong'
    ? parseTime(cell) !== null ||
      parseWindow(cell) !== null ||
      /^\d\d?([:.,-]\d\d?)?\b(?![-./])|^\d\d?-[a-z]{3}$|^[#=]|\d:\d\d/i.test(cell)
    : parseTime(cell) !== null &&
      /[:a-z]|^\d\d?\.[03]0$|^[012]\d[0134][05]$|^0[.,]\d{3}/i.test(cell);
const hasLetters = (cell: string, support: Support): boolean =>
  support === 'strong' || (/\p{L}{3}/u.test(cell) && !isWkt(cell));
/** A parcel's length and width are not given to five figures. */
const isCoordinate = (cell: string): boolean =>
  parseCoordinate(cell) !== null && (/°/.test(cell) || cell.replace(/\D/g, '').length >= 5);

const FITS: Partial<Record<Field, (cell: string, support: Support) => boolean>> = {
  weight: isAmount,
  volume: isAmount,
  service: isAmount,
  sequence: isAmount,
  from: isLooseTime,
  to: isLooseTime,
  ready: isLooseTime,
  name: hasLetters,
  address: hasLetters,
  town: hasLetters,
  lat: isCoordinate,
  lon: isCoordinate,
  window: (cell, support) =>
    support === 'strong' ? isLooseTime(cell, support) : parseWindow(cell) !== null,
  kind: (cell, support) => isCollection(cell) !== null && (support === 'strong' || cell.length > 1),
  priority: (cell) => priorityOf(cell) !== null,
  position(cell, support) {
    if (support !== 'none') return parsePosition(cell, false) !== null;
    const position =
      /\d[.,]\d{4}.*\d[.,]\d{4}|°|^(SRID|POINT)/i.test(cell.slice(0, 200)) &&
      parsePosition(cell, false);
    return position !== false && position !== null && (isWkt(cell) || isInDegrees(position));
  },
};

/** How many of these cells could be this field's, from 0 to 1. NaN if there are none. */
export function fittingShare(field: Field, cells: string[], support: Support): number {
  const fits = FITS[field];
  return (fits ? cells.filter((cell) => fits(cell, support)) : cells).length / cells.length;
}
