import { decimalMarkOf, parseNumber } from '../../base/numbers';
import type { DecimalMark } from '../../base/numbers';
import type { Position } from '../../geometry/projection';
import { isWkt, parseWkt } from './wkt';

const MAX_LENGTH = 300;
const GRID_LETTERS = 'ABCDEFGHJKLMNOPQRSTUVWXYZ';
const PART = String.raw`(\d{1,3}(?:\.\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^([NSEWO])? ?([-+])? ?${PART}(?:(?: ?[°:D] ?| )${PART}(?:(?: ?[':] ?| )${PART} ?"?| ?')?| ?°)? ?([NSEWO])?$`,
);

export interface Coordinate {
  value: number;
  /** Where a compass letter says which it is. */
  axis: 'x' | 'y' | null;
}

function tidy(text: string): string {
  return text
    .toUpperCase()
    .replace(/[º˚]|DEG/g, '°')
    .replace(/[′’‘´`]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ');
}

/** Degrees, with or without minutes and seconds, or an easting or a northing. */
export function parseCoordinate(text: string, mark: DecimalMark = '.'): Coordinate | null {
  if (text.length > MAX_LENGTH) return null;
  // Accounting formats put a number below zero in brackets, or its sign after it.
  const tidied = tidy(text).replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, '-$1$2');
  const angle = /^\d+( \d{3})+\b/.test(tidied) ? null : parseAngle(tidied.replaceAll(',', '.'));
  // Degrees never pass 180, so up to there either mark is a decimal one.
  if (angle && Math.abs(angle.value) <= 180) return angle;
  const digits = tidied.replace(/ ?(M ?[EN]?|FT|[EN])$/, '');
  const value = parseNumber(digits, decimalMarkOf([digits]) ?? mark);
  return value === null ? null : { value, axis: null };
}

function parseAngle(text: string): Coordinate | null {
  const parts: (string | undefined)[] | null = ANGLE.exec(text);
  if (!parts) return null;
  const [, before, sign, degrees = '', minutes = '0', seconds = '0', after] = parts;
  const isBadlySplit =
    (parts[4] && degrees.includes('.')) || (parts[5] && minutes.includes('.')) || (before && after);
  if (isBadlySplit || Number(minutes) >= 60 || Number(seconds) > 60) return null;
  const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  const letter = before ?? after ?? '';
  // O is east in German and Dutch, and west in French, Spanish and Italian: the caller must know.
  if (letter === 'O') return null;
  return {
    value: sign === '-' || letter === 'S' || letter === 'W' ? -size : size,
    axis: letter === '' ? null : 'NS'.includes(letter) ? 'y' : 'x',
  };
}

/** Puts two coordinates in order, by their compass letters if they have any. */
export function positionOf(x: Coordinate, y: Coordinate): Position | null {
  if (x.axis !== null && x.axis === y.axis) return null;
  return x.axis === 'y' || y.axis === 'x' ? [y.value, x.value] : [x.value, y.value];
}

export function isInDegrees([x, y]: Position): boolean {
  return Math.abs(x) <= 360 && Math.abs(y) <= 360;
}

/** A whole position in one cell. Plain degrees come latitude first, unless `isLonFirst`. */
export function parsePosition(text: string, isLonFirst: boolean): Position | null {
  if (text.length > MAX_LENGTH) return null;
  if (isWkt(text)) {
    const points = parseWkt(text)?.points ?? [];
    return points.length === 1 ? points[0] : null;
  }
  const square = parseGridReference(text);
  if (square) return square;
  const geoJson = /"coordinates" ?: ?\[([^[\]]*)\]/.exec(text)?.[1];
  const link = /^(?:geo:|https?:.*?[@=])(-?[\d.]+(?:,|%2C) ?-?[\d.]+)/i.exec(text)?.[1];
  // Some American sites give an address, and then its position in brackets.
  const bracketed = /[([]([^()[\]]*)[)\]]$/.exec(text)?.[1];
  const pair = parsePair(geoJson ?? link?.replace(/%2C/i, ',') ?? bracketed ?? text);
  if (!pair) return null;
  const [first, second] = pair;
  const isXFirst = isLonFirst || geoJson !== undefined || !isInDegrees([first.value, second.value]);
  return isXFirst ? positionOf(first, second) : positionOf(second, first);
}

/** Tries each place where the text could be split, and takes the first that gives two coordinates. */
function parsePair(written: string): [Coordinate, Coordinate] | null {
  const text = tidy(written).trim();
  for (const gap of [/ ?[;/|] ?/g, / ?, /g, / /g, /,/g]) {
    for (const { 0: own, index } of text.matchAll(gap)) {
      const halves = [text.slice(0, index), text.slice(index + own.length)];
      const [first, second] = halves.map((half) => parseCoordinate(half));
      if (!first || !second) continue;
      const [firstParts, secondParts] = halves.map((half) => half.match(/[\d.,]+/g)?.length);
      const areAlike =
        firstParts === secondParts && (first.axis === null) === (second.axis === null);
      const isPrecise = halves.every((half) => /[.,°NSEW]|\d{4}/.test(half));
      if (areAlike && isPrecise) return [first, second];
    }
  }
  return null;
}

export function isGridReference(text: string): boolean {
  return parseGridReference(text) !== null;
}

/** An Ordnance Survey reference such as ST 3123 8876, as the corner of its square on the British grid. */
function parseGridReference(text: string): Position | null {
  const parts = /^([HNOST][A-HJ-Z]) ?(\d{3,5} \d{3,5}|\d{6,10})$/i.exec(text);
  const digits = parts?.[2].replace(' ', '') ?? '';
  if (!parts || digits.length % 2 === 1) return null;
  // Each letter is a square of a grid of 5 by 5, from its top left. The origin is the corner of S.
  const [large, small] = [0, 1].map((at) => GRID_LETTERS.indexOf(parts[1].toUpperCase()[at]));
  const squares = [
    5 * ((large % 5) - 2) + (small % 5),
    5 * (3 - Math.floor(large / 5)) + 4 - Math.floor(small / 5),
  ];
  const half = digits.length / 2;
  const [x, y] = squares.map(
    (square, at) =>
      100_000 * square + Number(digits.slice(at * half, (at + 1) * half).padEnd(5, '0')),
  );
  return [x, y];
}
