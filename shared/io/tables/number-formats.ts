import { DAY_S } from '../../base/units';
import type { CellValue } from './sheet-builder';

/** Shows a number as its format does, where that changes its meaning. */
export type Formatter = (value: number) => CellValue;

/** The days from Excel's day 0 to 1970, in its two calendars. */
const EPOCH_DAYS = { usual: 25_569, from1904: 24_107 };
const LAST_DAY = 2_958_465;
/** Excel's own limit. */
const MAX_FORMAT_LENGTH = 255;

/** Those of the formats that ECMA-376 builds in which are dates or times. */
export function builtInFormat(id: number): string {
  if (id === 46) return '[h]:mm:ss';
  const isDate =
    (id >= 14 && id <= 22) ||
    (id >= 27 && id <= 36) ||
    (id >= 45 && id <= 58 && id !== 48 && id !== 49);
  return isDate ? 'yyyy-mm-dd hh:mm' : '';
}

export function formatterOf(format: string, isFrom1904: boolean): Formatter {
  const [first] = format.slice(0, MAX_FORMAT_LENGTH).split(';');
  const bare = first.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '').trim();
  if (/[dmyhs]/i.test(bare)) {
    const epoch = isFrom1904 ? EPOCH_DAYS.from1904 : EPOCH_DAYS.usual;
    return (days) => (days >= 0 && days <= LAST_DAY ? dateText(days, epoch) : days);
  }
  // Postcodes and references keep their leading zeros by a format such as 00000 or 00-000.
  const mask = first.replace(/\\|"/g, '');
  if (/^0[0 :-]*0$/.test(mask))
    return (value) => (Number.isSafeInteger(value) && value >= 0 ? masked(value, mask) : value);
  // A unit may be in the format alone, as in 0.0 "t".
  const unit = /"\s*(kg|g|t|lbs?|l|m[3³]|min|h|s)\s*"\s*$/i.exec(first)?.[1];
  if (unit) return (value) => `${plainDecimal(value)} ${unit}`;
  return (value) => value;
}

/** Never with exactly three decimals, which could be taken for thousands. */
function plainDecimal(value: number): string {
  return String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
}

function masked(value: number, mask: string): string {
  const places = mask.replace(/[^0]/g, '').length;
  const digits = String(value).padStart(places, '0');
  let at = digits.length - places;
  return digits.slice(0, at) + mask.replace(/0/g, () => digits[at++]);
}

/** Excel's dates have no time zone. */
function dateText(days: number, epoch: number): string {
  const seconds = Math.round(days * DAY_S);
  if (seconds < 2 * DAY_S) return clockText(seconds > DAY_S ? seconds - DAY_S : seconds);
  const date = new Date((seconds - epoch * DAY_S) * 1000).toISOString().slice(0, 10);
  return seconds % DAY_S === 0 ? date : `${date} ${clockText(seconds % DAY_S)}`;
}

export function clockText(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(0, parts[2] === 0 ? 2 : 3)
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
