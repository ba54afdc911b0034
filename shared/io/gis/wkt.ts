import type { Position } from '../../geometry/projection';
import { emptyFeature } from '../../streets/layers/layer';
import type { Feature } from '../../streets/layers/layer';

const START =
  /^(?:SRID=(\d+);\s*)?(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(?:ZM?|M)?\s*(?:\(|EMPTY$)/i;

export function isWkt(text: string): boolean {
  return START.test(text.slice(0, 80));
}

/** The EPSG code that PostGIS puts in front. */
export function sridOf(text: string): string | null {
  return START.exec(text.slice(0, 80))?.[1] ?? null;
}

/** Reads well-known text, as OGC Simple Features defines it. Null if it is broken or cut short. */
export function parseWkt(text: string): Feature | null {
  if (!isWkt(text)) return null;
  const feature = emptyFeature();
  let [kind, depth] = ['', 0];
  let positions: Position[] = [];
  for (const [token] of text.slice(text.indexOf(';') + 1).matchAll(/[()]|[^(),]+/g)) {
    const words = token.trim().toUpperCase().split(/\s+/, 5);
    if (token === '(') depth++;
    else if (token === ')') {
      depth--;
      if (kind === 'POLYGON') feature.isArea = true;
      else if (kind === 'POINT') for (const position of positions) feature.points.push(position);
      else if (positions.length > 0) feature.lines.push(positions);
      positions = [];
    } else if (/^[A-Z]/.test(words[0])) {
      if (words[0] === 'EMPTY') continue;
      kind =
        /^(?:MULTI)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)Z?M?$/.exec(words[0])?.[1] ?? '';
      if (kind === '') return null;
    } else if (words[0] !== '') {
      const [x, y] = words.map(Number);
      if (words.length > 4 || !Number.isFinite(x + y) || depth <= 0) return null;
      positions.push([x, y]);
    }
  }
  return depth === 0 ? feature : null;
}
