import { lonLatOf, parseLatLon } from '../../shared/geometry/geo';
import { cutExtract } from '../../shared/roads/osm/cut';
import type { MapArea } from '../../shared/roads/osm/cut';
import type { Arguments } from './arguments';

/** An extract, cut to `--area` if that is given. */
export function withinArea(path: string, bytes: Uint8Array, given: Arguments): Uint8Array {
  const area = given.parsed('area', 'LAT,LON,KM', parseArea);
  return area ? cutExtract(path, bytes, area) : bytes;
}

function parseArea(text: string): MapArea | null {
  const comma = text.lastIndexOf(',');
  const [centre, km] = [parseLatLon(text.slice(0, comma)), Number(text.slice(comma + 1))];
  return centre && km > 0 ? { centre: lonLatOf(centre), reachM: 1000 * km } : null;
}
