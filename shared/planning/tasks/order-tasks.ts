import Flatbush from 'flatbush';
import { formatLength } from '../../base/units';
import type { Units } from '../../base/units';
import { boundsAround, lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { bookedOrders } from '../../model/customers';
import type { Job } from '../../model/job';
import { PRIORITIES } from '../../model/order-schema';
import type { Order } from '../../model/order-schema';
import { progressOf } from '../../model/progress';
import type { DayProgress } from '../../model/progress';
import type { Project } from '../../model/project';
import { longestPeriod } from '../../model/windows';
import type { Period } from '../../model/windows';
import { inEachUnit } from '../../model/wording';
import { readyTimeOf, servicePeriodsOf, serviceSecondsOf, workingHours } from '../../model/work';
import { MAX_SNAP_M } from '../../roads/routing/snapper';
import { NEIGHBOURS_M } from '../network/door-legs';
import type { FleetRoads } from '../network/fleet-roads';
import { needsLookUp } from '../network/locate-orders';
import type { Task, Work } from './task';

/** A stop further than this from its road may be in the wrong place. */
const FAR_SNAP_M = 150;
const MOMENT_S = 1;

/** An order that is far from the road that serves it, or with a null `road` has none. */
export interface SnapFault {
  id: string;
  road: LonLat | null;
  message: string;
}

/** One task for each order, with a mode for each direction in which its road can serve it. */
export function orderTasks(
  job: Job,
  project: Project,
  roads: FleetRoads,
): Work & { faults: SnapFault[] } {
  const { units } = project.settings;
  const work: Work = { tasks: [], refused: [], warnings: [] };
  const faults: SnapFault[] = [];
  const said = (say: (own: Units) => string): string => {
    (work.wordings ??= []).push(inEachUnit(say));
    return say(units);
  };
  const orders = bookedOrders(job, project);
  const hours = workingHours(project);
  const addresses = doorAddresses(orders);
  const withNeighbours = idsWithNeighbours(orders);
  for (const order of orders) {
    const { id, location } = order;
    if (location === null) {
      const message =
        roads.map && needsLookUp(order)
          ? 'Its address was not found for certain. Place it on the map.'
          : 'It has no latitude and longitude.';
      work.refused.push({ id, reason: 'no-location', message });
      continue;
    }
    const at = lonLatOf(location);
    const snaps = roads.map && roads.snapStop(at, addresses.get(at.join()) ?? '');
    const snap = snaps?.find(Boolean);
    if (snaps && !snap) {
      const hasRoads = roads.profiles.some((profile) => profile.endsAt(at));
      const message = said((own) => {
        const within = `within ${formatLength(MAX_SNAP_M, own)} of it`;
        return hasRoads
          ? `No vehicle may stop on the roads ${within}. Move it to where the driver should park.`
          : `No road ${within} connects with the depot. Check its position.`;
      });
      work.refused.push({ id, reason: 'unreachable', message });
      faults.push({ id, road: null, message });
      continue;
    }
    if (snap && snap.gapM > FAR_SNAP_M) {
      const gap = (own: Units): string =>
        `${formatLength(snap.gapM, own)} from the nearest usable road.`;
      work.warnings.push(said((own) => `${order.ref} is ${gap(own)}`));
      faults.push({ id, road: snap.at, message: `It is ${gap(units)}` });
    }
    const serviceS = serviceSecondsOf(order, [], project.settings);
    const kerbsByProfile =
      snaps?.map((own) => own?.positions.map((position) => [position]) ?? []) ??
      roads.travels.map(() => [[]]);
    work.tasks.push({
      ids: [id],
      modes: kerbsByProfile.map((kerbs) =>
        kerbs.map((kerb, side) => ({
          enter: kerb,
          leave: kerb,
          at,
          serviceS,
          ...(withNeighbours.has(id) && { hasNeighbour: true as const }),
          steps: [{ kind: 'order', id, side }],
        })),
      ),
      ...taskTermsOf(job, order, hours, progressOf(project)),
    });
  }
  return { ...work, faults };
}

/** All of an order's task but its place. The solver knows one window, so it is given the longest. */
export function taskTermsOf(
  job: Job,
  order: Order,
  hours: Period,
  progress: DayProgress,
): Omit<Task, 'ids' | 'modes'> {
  const hasKinds = job.orders?.hasKinds ?? false;
  const nowS = progress.servers.has(order.id) ? 0 : progress.nowS;
  const periods = servicePeriodsOf(order, hours);
  const open = periods.filter(({ endS }) => endS >= nowS);
  const { startS, endS } = longestPeriod(open.length > 0 ? open : periods, hours);
  const vehicleId = order.isCollection ? undefined : progress.carriers.get(order.id);
  // Goods at the depot cannot be on a trip that has begun, even one that begins this moment.
  const leavesS = nowS > 0 && !order.isCollection ? nowS + MOMENT_S : 0;
  return {
    ...(vehicleId !== undefined && { vehicleId }),
    load: order.load,
    serviceCost: 0,
    window: { startS: Math.max(startS, nowS), endS },
    isCollection: hasKinds && order.isCollection,
    skills: order.skills,
    worth: vehicleId === undefined ? order.worth : null,
    readyS: vehicleId === undefined ? Math.max(readyTimeOf(order, hours), leavesS) : 0,
    // Goods that have left the depot are the last to be left out.
    priority:
      vehicleId === undefined
        ? PRIORITIES.indexOf(hasKinds ? order.priority : 'high')
        : PRIORITIES.length,
  };
}

/** Only these are priced for being served apart, so a problem with none has the plain costs of driving. */
function idsWithNeighbours(orders: Order[]): Set<string> {
  const doors = orders.flatMap(({ id, location }) =>
    location ? { id, at: lonLatOf(location) } : [],
  );
  if (doors.length === 0) return new Set();
  const index = new Flatbush(doors.length);
  for (const { at } of doors) index.add(...at);
  index.finish();
  const near = doors.filter(({ at }) => index.search(...boundsAround(at, NEIGHBOURS_M)).length > 1);
  return new Set(near.map(({ id }) => id));
}

/** By position. Orders at one door are one stop, so one address, whatever their order in the file, chooses the street for all. */
function doorAddresses(orders: Order[]): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const { location, address } of orders) {
    const door = location && lonLatOf(location).join();
    if (door && address > (addresses.get(door) ?? '')) addresses.set(door, address);
  }
  return addresses;
}
