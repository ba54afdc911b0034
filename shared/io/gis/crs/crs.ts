import { quoted, UserError } from '../../../base/user-error';
import { WGS_84 } from '../../../geometry/projection';
import type { Projection } from '../../../geometry/projection';

const MAX_WKT_LENGTH = 10_000;

/** Reads "EPSG:27700", "27700", and the URNs and URLs that GeoJSON has for them. */
export function epsgCodeOf(text: string): number | null {
  if (/^[^[]*CRS:?84$/i.test(text.trim())) return 4326;
  const code = /^(?:[^[]*EPSG(?:[:/][\d.]*[:/]|[:/ ]*))?(\d{4,6})$/i.exec(text.trim())?.[1];
  return code === undefined ? null : Number(code);
}

/** `system` is an EPSG code, or the text of a `.prj` file. */
export async function projectionOf(system: string): Promise<Projection> {
  const code = system.length < 100 ? epsgCodeOf(system) : null;
  if (code === 4326) return WGS_84;
  if (code === null && (!system.includes('[') || system.length > MAX_WKT_LENGTH))
    throw new UserError(`${quoted(system)} is not a coordinate system, such as EPSG:27700.`);
  const { projectionOfCode, projectionOfWkt } = await import('./definitions');
  return code === null ? projectionOfWkt(system.trim()) : projectionOfCode(code);
}
