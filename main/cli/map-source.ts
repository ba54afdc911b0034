import { lonLatOf, parseLatLon } from '../../shared/geometry/geo';
import { cutExtract } from '../../shared/roads/osm/cut';
import type { MapArea } from '../../shared/roads/osm/cut';
import type { ArgumentsOf } from './options/arguments';
import { optional } from './options/option';

export const AREA_OPTION = {
  area: optional({
    placeholder: 'LAT,LON,KM',
    type: { expected: 'LAT,LON,KM', parse: parseArea },
    help: 'Uses only the map within so many kilometres of a place.',
    byDefault: 'all of it',
  }),
};

/** An extract, cut to `--area` if that is given. */
export function withinArea(
  path: string,
  bytes: Uint8Array,
  given: ArgumentsOf<typeof AREA_OPTION>,
): Uint8Array {
  const area = given.get('area');
  return area ? cutExtract(path, bytes, area) : bytes;
}

function parseArea(text: string): MapArea | null {
  const comma = text.lastIndexOf(',');
  const [centre, km] = [parseLatLon(text.slice(0, comma)), Number(text.slice(comma + 1))];
  return centre && km > 0 ? { centre: lonLatOf(centre), reachM: 1000 * km } : null;
}
