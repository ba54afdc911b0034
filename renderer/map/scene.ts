import { groupBy, leastBy, sumBy } from '../../shared/base/collections';
import { formatClock } from '../../shared/base/units';
import { linesOf, markersOf, rowsOf, walkedLinesOf } from '../../shared/cartography/route-parts';
import { colourIndicesOf } from '../../shared/cartography/route-style';
import { distanceM, lonLatOf } from '../../shared/geometry/geo';
import type { LonLat } from '../../shared/geometry/geo';
import { jobOf } from '../../shared/jobs/jobs';
import type { Plan, PlanRoute, Visit } from '../../shared/model/plan';
import { transfersOf, workOf } from '../../shared/model/plan-figures';
import type { Project } from '../../shared/model/project';
import type { Street } from '../../shared/model/street-schema';
import type { SnapFault } from '../../shared/planning/tasks/order-tasks';
import { TRANSFER_LETTER } from '../../shared/sheets/document/pack';
import { coverageOf } from '../state/chosen-streets';
import { cachedBounds, memoized } from '../state/line-facts';
import type { Selection } from '../state/selection';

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
  /** Set if the pin is not a stop, but labels a row of a street route or the whole route. */
  labelFor?: 'row' | 'route';
}

/** Streets that are drawn in one colour, and what the legend calls them. */
export interface ColourGroup {
  label: string;
  colour: string;
  streets: Street[];
  /** The routes whose bins take its colour too. */
  routes: number[];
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

const cachedLines = memoized(linesOf);

export function sceneOf(project: Project, plan: Plan | null, snapFaults: SnapFault[]): Scene {
  const routes = plan?.routes ?? [];
  const servedIds = new Set(routes.flatMap((route) => ordersOf(route).map(({ id }) => id)));
  const reasons = new Map(plan?.unserved.map(({ id, message }) => [id, message]));
  const coverage = coverageOf(plan);
  const streets = project.streets.filter(({ id }) => !coverage.served.has(id));
  const unroutedPins = project.orders.flatMap(({ id, ref, name, location }): Pin[] => {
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
    routes: routes.map((route) => [
      ...cachedLines(route),
      ...walkedLinesOf(route.visits, project.streets).map((line) => ({ line, isDashed: false })),
    ]),
    colours: colourIndicesOf({ routes }),
    unplannedStreets: streets.filter(({ id }) => !coverage.reasons.has(id)).map(({ line }) => line),
    unservedStreets: project.streets
      .filter(({ id }) => coverage.reasons.has(id))
      .map(({ line }) => line),
    pins: [...unroutedPins, ...(plan ? plannedPins(plan) : [])].map(flagged),
  };
}

const plannedPins = memoized((plan: Plan): Pin[] =>
  (jobOf(plan).streets ? [routePins, stopPins, rowPins] : [transferPins, stopPins]).flatMap(
    (pinsOf) => plan.routes.flatMap(pinsOf),
  ),
);

function ordersOf({ visits }: PlanRoute): Visit[] {
  return visits.filter(({ kind }) => kind === 'order');
}

/** The route's number, on the street that is nearest to its middle. */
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
      labelFor: 'route',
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

/** Where the vehicle takes goods from one that has broken down. */
function transferPins(route: PlanRoute, owner: number): Pin[] {
  return transfersOf(route).map((visit) => ({
    key: visit.id,
    ids: [],
    at: lonLatOf(visit),
    owner,
    label: TRANSFER_LETTER,
    tooltip: [visit.name, `${route.vehicle}, due at ${formatClock(visit.startS)}`],
  }));
}

function rowPins(route: PlanRoute, owner: number): Pin[] {
  if (route.servedM === 0) return [];
  const rows = rowsOf(route);
  return markersOf(route).map(({ number, at }) => ({
    ...{ key: String(number), ids: [], at, owner, label: String(number) },
    labelFor: 'row',
    tooltip: [
      rows[number - 1].road,
      `${route.vehicle} starts work here at ${formatClock(rows[number - 1].startS)}`,
    ],
  }));
}

/** The places that should be in view: the selected route, or else all the work. */
export function placesOf(scene: Scene, { route }: Pick<Selection, 'route'>): LonLat[] {
  const cornersOf = (line: LonLat[]): LonLat[] => {
    const [west, south, east, north] = cachedBounds(line);
    return [
      [west, south],
      [east, north],
    ];
  };
  const parts = route === null ? scene.routes.flat() : (scene.routes.at(route) ?? []);
  if (route !== null || parts.length > 0) return parts.flatMap(({ line }) => cornersOf(line));
  return [...scene.unplannedStreets.flatMap(cornersOf), ...scene.pins.map(({ at }) => at)];
}
