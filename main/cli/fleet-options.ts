import { parseClock } from '../../shared/base/units';
import { parseLatLon } from '../../shared/geometry/geo';
import { newDepot } from '../../shared/model/defaults';
import { MAX_VOLUME_M3 } from '../../shared/model/order-schema';
import { parseSkills } from '../../shared/model/orders';
import { MAX_SIZE_M, MAX_VEHICLES, MAX_WEIGHT_KG } from '../../shared/model/project';
import type { Depot, Project, ProjectVehicleType } from '../../shared/model/project';
import { missing } from './arguments';
import type { Arguments } from './arguments';

const MOST_MINUTES = 600;
const REFILL_S = 15 * 60;

/** The depots, tips and vehicles that the options describe. */
export function fleetOptions(
  usual: ProjectVehicleType,
  given: Arguments,
): Pick<Project, 'depots' | 'tips' | 'vehicleTypes'> {
  const depot = given.parsed('depot', 'LAT,LON in degrees', parseLatLon) ?? missing('depot');
  return {
    depots: [newDepot(depot), ...sitesOf(given, 'salt-store', 'Salt store')],
    tips: sitesOf(given, 'tip', 'Tip'),
    vehicleTypes: [withFleetOptions(usual, given)],
  };
}

function sitesOf(given: Arguments, option: string, name: string): Depot[] {
  const sites = given.allParsed(option, 'LAT,LON in degrees, or LAT,LON,08:00-16:00', (text) => {
    const [lat, lon = '', ...rest] = text.split(',');
    const [place, hours] = [parseLatLon(`${lat},${lon}`), parseSpan(rest.join())];
    return place && (hours || rest.length === 0)
      ? { ...newDepot(place), ...(hours && { hours }) }
      : null;
  });
  return sites.map((site, at) => ({
    ...site,
    name: sites.length > 1 ? `${name} ${at + 1}` : name,
  }));
}

function withFleetOptions(usual: ProjectVehicleType, given: Arguments): ProjectVehicleType {
  return {
    ...usual,
    count: given.whole('vehicles', 1, MAX_VEHICLES) ?? usual.count,
    capacityKg: given.positive('capacity', MAX_WEIGHT_KG) ?? usual.capacityKg,
    weightKg: given.positive('laden-weight', MAX_WEIGHT_KG),
    heightM: given.positive('height', MAX_SIZE_M),
    widthM: given.positive('width', MAX_SIZE_M),
    lengthM: given.positive('length', MAX_SIZE_M),
    capacityM3: given.positive('volume', MAX_VOLUME_M3),
    skills: parseSkills(given.text('skills') ?? ''),
    reloadS: reloadOption(given) ?? usual.reloadS,
    break: given.parsed('break', 'two times and the minutes, such as 12:00-14:00,30', (text) => {
      const [span, minutes] = [parseSpan(text.split(',')[0]), Number(text.split(',').at(1))];
      return span && minutes > 0 && minutes <= MOST_MINUTES
        ? { ...span, durationS: 60 * minutes }
        : null;
    }),
    ...given.parsed('shift', 'two times, such as 07:00-17:00', (text) => {
      const span = parseSpan(text);
      return span && { shiftStartS: span.fromS, shiftEndS: span.toS };
    }),
  };
}

/** A salt store would be of no use to lorries that never refill. */
function reloadOption(given: Arguments): number | null {
  const minutes = given.number('reload', 0, MOST_MINUTES);
  if (minutes !== null) return 60 * minutes;
  return given.has('salt-store') ? REFILL_S : null;
}

function parseSpan(text: string): { fromS: number; toS: number } | null {
  const times = text.split(/[-–]/).map(parseClock);
  const [fromS, toS] = times;
  return times.length !== 2 || fromS === null || toS === null ? null : { fromS, toS };
}
