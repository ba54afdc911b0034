import { groupBy, leastBy, sumBy } from '../../shared/base/collections';
import { formatClock } from '../../shared/base/units';
import { linesOf, markersOf, rowsOf } from '../../shared/cartography/route-parts';
import { colourIndicesOf } from '../../shared/cartography/route-style';
import { distanceM, lonLatOf } from '../../shared/geometry/geo';
import type { LonLat } from '../../shared/geometry/geo';
import type { Plan, PlanRoute, Visit } from '../../shared/model/plan';
import { workOf } from '../../shared/model/plan-figures';
import type { Project, Street } from '../../shared/model/project';
import type { SnapFault } from '../../shared/planning/tasks/order-tasks';
import { treatmentsOf } from '../streets/chosen-streets';
import type { Selection } from '../workspace/selection';
import { knownBounds, remembered } from './line-facts';

export interface Pin {
  /** Its row in the table. */
  key: string;
  /** All the orders at a stop. */
  ids: string[];
  at: LonLat;

  /** The route that it belongs to, or else whether it was left out or is yet to be planned. */
  owner: number | 'unserved' | 'unplanned';
  label: string;
  tooltip: string[];
  fault?: SnapFault;
  breaksRule?: boolean;
  /** Set if it is no stop, but a signpost to a row of a street route, or to the whole route. */
  signpost?: 'row' | 'route';
}

/** Streets that are drawn in one colour, and what the legend calls them. */
export interface Tint {
  label: string;
  colour: string;
  streets: Street[];
}

/** What lies over the base map. */
export interface Scene {
  routes: { line: LonLat[]; isDashed: boolean }[][];
  /** By route: the index of its colour. */
  colours: number[];
  unplannedStreets: LonLat[][];
  unservedStreets: LonLat[][];
  pins: Pin[];
}

const knownLines = remembered(linesOf);

export function sceneOf(project: Project, plan: Plan | null, snapFaults: SnapFault[]): Scene {
  const routes = plan?.routes ?? [];
  const servedIds = new Set(routes.flatMap((route) => ordersOf(route).map(({ id }) => id)));
  const reasons = new Map(plan?.unserved.map(({ id, message }) => [id, message]));
  const treatments = treatmentsOf(plan);
  const streets = project.streets.filter(({ id }) => !treatments.served.has(id));
  const loosePins = project.orders.flatMap(({ id, ref, name, location }): Pin[] => {
    if (!location || servedIds.has(id)) return [];
    const reason = reasons.get(id);
    return [
      {
        ...{ key: id, ids: [id], at: lonLatOf(location), tooltip: [name || ref, reason ?? ref] },
        ...(reason ? { owner: 'unserved', label: '!' } : { owner: 'unplanned', label: '' }),
      },
    ];
  });
  const faults = new Map(snapFaults.map((fault) => [fault.id, fault]));
  const breaches = new Map(plan?.breaches.map(({ id, message }) => [id, message]));
  const flagged = (pin: Pin): Pin => {
    const fault = faults.get(pin.key);
    const broken = pin.ids.flatMap((id) => breaches.get(id) ?? []);
    if (!fault && broken.length === 0) return pin;
    const tooltip = [...new Set([...pin.tooltip, ...(fault ? [fault.message] : []), ...broken])];
    return { ...pin, fault, tooltip, breaksRule: broken.length > 0 };
  };
  return {
    routes: routes.map(knownLines),
    colours: colourIndicesOf({ routes }),
    unplannedStreets: streets
      .filter(({ id }) => !treatments.reasons.has(id))
      .map(({ line }) => line),
    unservedStreets: project.streets
      .filter(({ id }) => treatments.reasons.has(id))
      .map(({ line }) => line),
    pins: [...loosePins, ...(plan ? plannedPins(plan) : [])].map(flagged),
  };
}

const plannedPins = remembered(({ routes, job }: Plan): Pin[] =>
  (job === 'deliveries' ? [stopPins] : [routePins, stopPins, rowPins]).flatMap((pinsOf) =>
    routes.flatMap(pinsOf),
  ),
);

function ordersOf({ visits }: PlanRoute): Visit[] {
  return visits.filter(({ kind }) => kind === 'order');
}

/** Its number, on the street that is nearest to its middle. */
function routePins(route: PlanRoute, owner: number): Pin[] {
  const places = workOf(route).map(lonLatOf);
  if (places.length === 0) return [];
  const mean = (axis: number): number => sumBy(places, (place) => place[axis]) / places.length;
  const middle: LonLat = [mean(0), mean(1)];
  const at = leastBy(places, (place) => distanceM(place, middle));
  const label = /\d+$/.exec(route.vehicle)?.[0] ?? String(owner + 1);
  return [
    {
      key: `route ${owner}`,
      ids: [],
      at,
      owner,
      label,
      tooltip: [route.vehicle],
      signpost: 'route',
    },
  ];
}

function stopPins(route: PlanRoute, owner: number): Pin[] {
  const { vehicle } = route;
  return [...groupBy(ordersOf(route), (visit) => visit.stop)].map(([stop, [first, ...others]]) => ({
    ...{
      key: first.id,
      ids: [first, ...others].map(({ id }) => id),
      at: lonLatOf(first),
      owner,
      label: route.servedM > 0 ? '' : String(stop),
    },
    tooltip: [
      first.name || first.ref,
      `${vehicle}, ${route.servedM > 0 ? '' : `stop ${stop}, `}due at ${formatClock(first.startS)}`,
      [first, ...others].map(({ ref }) => ref).join(', '),
    ],
  }));
}

function rowPins(route: PlanRoute, owner: number): Pin[] {
  if (route.servedM === 0) return [];
  const rows = rowsOf(route);
  return markersOf(route).map(({ number, at }) => ({
    ...{ key: String(number), ids: [], at, owner, label: String(number) },
    signpost: 'row',
    tooltip: [
      rows[number - 1].road,
      `${route.vehicle} starts work here at ${formatClock(rows[number - 1].startS)}`,
    ],
  }));
}

/** The places that should be in view: the selected route, or else all the work. */
export function placesOf(scene: Scene, { route }: Pick<Selection, 'route'>): LonLat[] {
  const cornersOf = (line: LonLat[]): LonLat[] => {
    const [west, south, east, north] = knownBounds(line);
    return [
      [west, south],
      [east, north],
    ];
  };
  const parts = route === null ? scene.routes.flat() : (scene.routes.at(route) ?? []);
  if (route !== null || parts.length > 0) return parts.flatMap(({ line }) => cornersOf(line));
  return [...scene.unplannedStreets.flatMap(cornersOf), ...scene.pins.map(({ at }) => at)];
}
