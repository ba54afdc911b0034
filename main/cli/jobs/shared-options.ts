import { parseLatLon } from '../../../shared/geometry/geo';
import { newDepot } from '../../../shared/model/defaults';
import type { Depot } from '../../../shared/model/fleet-schema';
import { MOST_DETOUR_M } from '../../../shared/model/job';
import { STREET_PRIORITIES } from '../../../shared/model/street-schema';
import { ROAD_CLASSES } from '../../../shared/roads/road-classes';
import type { RoadClass } from '../../../shared/roads/road-classes';
import type { ArgumentsOf } from '../options/arguments';
import { defaulted, optional, repeated } from '../options/option';
import type { Option } from '../options/option';
import { missing, UsageError } from '../options/usage-error';
import { between, listOf, TEXT, TIME_SPAN } from '../options/value-types';
import type { WorkSources } from './cli-job';

const LATEST_DEADLINE_H = 24;

export const ORDERS_OPTION = {
  orders: optional({
    placeholder: 'FILE',
    type: TEXT,
    help: 'The orders, as CSV or Excel. For refuse they are bins and trade customers.',
  }),
};

export const STREET_OPTIONS = {
  roads: optional({
    placeholder: 'CLASSES',
    type: { ...listOf(ROAD_CLASSES), parse: parseClasses },
    help: 'The roads of the map to serve, with their links.',
  }),
  streets: optional({
    placeholder: 'FILE',
    type: TEXT,
    help: 'A layer of lines to serve, in place of --roads.',
  }),
};

export const DEADLINES_OPTION = {
  deadlines: optional({
    placeholder: 'HOURS',
    type: { expected: 'hours for up to three priorities, such as 3,5', parse: parseDeadlines },
    help: 'The hours into the shift by which each priority is done, such as 3,5.',
    byDefault: 'none',
  }),
};

export const TIP_OPTION = {
  tip: sitesOption('Tip', 'A tip and its hours. With none, lorries empty at the depot.'),
};

export function streetSources(
  given: ArgumentsOf<typeof STREET_OPTIONS>,
  mapPath: string | null,
): WorkSources {
  const layerPath = given.get('streets');
  const mainPath = layerPath ?? mapPath ?? missing('map');
  if (layerPath !== null && given.has('roads'))
    throw new UsageError('Give --roads or --streets, not both.');
  const classes = layerPath === null ? (given.get('roads') ?? missing('roads')) : [];
  return { mainPath, ordersPath: null, layerPath, classes };
}

function parseClasses(text: string): RoadClass[] | null {
  const names = listOf(ROAD_CLASSES).parse(text.toLowerCase());
  return names && ROAD_CLASSES.filter((roadClass) => names.includes(roadClass));
}

/** Places with optional opening hours. Several are told apart by a number after `name`. */
export function sitesOption(name: string, help: string): Option<Depot[]> {
  const option = repeated({
    placeholder: 'LAT,LON[,08:00-16:00]',
    type: { expected: 'LAT,LON in degrees, or LAT,LON,08:00-16:00', parse: parseSite },
    help,
  });
  return {
    ...option,
    read: (optionName, texts) =>
      option
        .read(optionName, texts)
        .map((site, at) => ({ ...site, name: texts.length > 1 ? `${name} ${at + 1}` : name })),
  };
}

function parseSite(text: string): Depot | null {
  const [lat, lon = '', ...rest] = text.split(',');
  const [place, hours] = [parseLatLon(`${lat},${lon}`), TIME_SPAN.parse(rest.join())];
  return place && (hours || rest.length === 0)
    ? { ...newDepot(place), hours: hours ? [hours] : [] }
    : null;
}

/** Seconds for each priority, or null for one that has no deadline. */
function parseDeadlines(text: string): (number | null)[] | null {
  const hours = text.split(',').map(Number);
  const isValid =
    hours.length <= STREET_PRIORITIES.length &&
    hours.every((own) => own > 0 && own <= LATEST_DEADLINE_H);
  return isValid
    ? STREET_PRIORITIES.map((_, at) => (at < hours.length ? 3600 * hours[at] : null))
    : null;
}

export function lengthOption(help: string, byDefault: number, most: number): Option<number> {
  return defaulted({ placeholder: 'M', type: between(0, most), help, byDefault });
}

export const SPLIT_COST_OPTION = optional({
  placeholder: 'M',
  type: between(0, MOST_DETOUR_M),
  help: 'How far it is worth driving to keep a street on one route.',
  byDefault: "the job's usual",
});
