import { sumBy } from '../../collections';
import { distanceM, lonLatOf } from '../../geo';
import type { LonLat } from '../../geo';
import type { Breach, PlanRoute, Visit } from '../../project/plan';
import type { Order, Project, ProjectVehicleType, Street } from '../../project/project';
import { addressOf, saltKg, serviceSecondsOf, shiftOf, windowOf } from '../../project/work';
import { edgeLine, lineOf } from '../../roads/lines';
import { edgeLengthM, segmentOf } from '../../roads/road-map';
import type { RoadGraph } from '../../roads/routing/road-graph';
import { MAX_SNAP_M } from '../../roads/routing/snapper';
import { formatClock, formatWeight } from '../../units';
import type { Step } from '../itinerary';
import { Drive } from './drive';

/** Allows for adding up decimal fractions in binary. */
const TOLERANCE = 1e-3;

export interface AuditInputs {
  project: Project;
  orders: Map<string, Order>;
  streets: Map<string, Street>;
}

export interface AuditedRoute {
  route: Omit<PlanRoute, 'vehicle'>;
  /** Each message continues a sentence that starts with the vehicle's name. */
  breaches: Omit<Breach, 'route'>[];
}

/** The vehicle sets out as late as spares it waiting without making any stop late. */
export function auditRoute(
  inputs: AuditInputs,
  graph: RoadGraph | null,
  type: ProjectVehicleType,
  steps: Step[],
): AuditedRoute {
  const shift = shiftOf(type);
  const early = new Replay(inputs, graph, shift.startS, steps);
  const startS = shift.startS + Math.min(early.waitedS, early.possibleDelayS);
  const { drive, visits, breaches } =
    startS > shift.startS ? new Replay(inputs, graph, startS, steps) : early;

  const loadKg = sumBy(visits, (visit) => visit.quantityKg);
  if (loadKg > type.capacityKg + TOLERANCE) {
    const message = `carries ${formatWeight(loadKg)}, above its ${formatWeight(type.capacityKg)}`;
    breaches.push({ rule: 'capacity', id: null, message });
  }
  if (drive.clockS > shift.endS + TOLERANCE) {
    const message = `is back at ${formatClock(drive.clockS)}, after its shift ends at ${formatClock(shift.endS)}`;
    breaches.push({ rule: 'shift', id: null, message });
  }
  for (const message of drive.faults) breaches.push({ rule: 'driving', id: null, message });
  const { stretches, path } = drive;
  const route = {
    capacityKg: type.capacityKg,
    startS,
    durationS: drive.clockS - startS,
    distanceM: sumBy(stretches, (stretch) => stretch.lengthM),
    servedM: sumBy(stretches, (stretch) => (stretch.isServed ? stretch.lengthM : 0)),
    loadKg,
    visits,
    stretches,
    path,
  };
  return { route, breaches };
}

/** One pass through a route's steps from a given start. */
class Replay {
  readonly drive: Drive;
  readonly visits: Visit[] = [];
  readonly breaches: AuditedRoute['breaches'] = [];
  waitedS = 0;
  possibleDelayS = Infinity;

  constructor(
    private readonly inputs: AuditInputs,
    private readonly graph: RoadGraph | null,
    startS: number,
    steps: Step[],
  ) {
    const depot = lonLatOf(inputs.project.depots[0]);
    const drive = (this.drive = new Drive(startS));
    if (!graph) drive.goStraightTo(depot);
    for (const step of steps) {
      if (step.kind === 'order') this.deliver(step.id);
      else if (!graph) drive.faults.push('follows roads, but there is no map');
      else if (step.kind === 'street') this.treat(graph, step.id, step.edge);
      else {
        for (const span of step.spans) {
          drive.enter(graph, span);
          drive.follow(graph, span, null);
        }
      }
    }
    if (!graph) drive.goStraightTo(depot);
    if (!isNear(drive.path.at(0), depot)) drive.faults.push('does not start at the depot');
    if (!isNear(drive.position(), depot)) drive.faults.push('does not end at the depot');
  }

  private deliver(id: string): void {
    const { project, orders } = this.inputs;
    const { drive, graph } = this;
    const order = orders.get(id);
    if (!order?.location) {
      this.breaches.push({ rule: 'coverage', id, message: 'calls at an order that has no place' });
      return;
    }
    const { ref, name, notes, location, fromS, toS } = order;
    if (!graph) drive.goStraightTo(lonLatOf(location));
    if (!isNear(drive.position(), lonLatOf(location))) drive.faults.push(`does not pass ${ref}`);

    const window = windowOf(order, project);
    const startS = Math.max(drive.clockS, window.startS);
    this.waitedS += startS - drive.clockS;
    this.possibleDelayS = Math.min(
      this.possibleDelayS,
      this.waitedS + Math.max(window.endS - startS, 0),
    );
    if (startS > window.endS + TOLERANCE) {
      const message = `reaches ${ref} at ${formatClock(startS)}, after its window closes at ${formatClock(window.endS)}`;
      this.breaches.push({ rule: 'window', id, message });
    }
    drive.clockS = startS + serviceSecondsOf(order, project.settings);

    const last = this.visits.at(-1);
    const isSameDoor = last?.lat === location.lat && last.lon === location.lon;
    this.visits.push({
      ...{
        kind: 'order',
        id,
        ref,
        name,
        address: addressOf(order),
        notes,
        ...location,
        fromS,
        toS,
      },
      stop: (last?.stop ?? 0) + (isSameDoor ? 0 : 1),
      // Rounding down keeps an arrival on the stroke of closing inside its window.
      startS: Math.floor(startS * 10 + TOLERANCE) / 10,
      quantityKg: order.weightKg ?? 0,
    });
  }

  private treat(graph: RoadGraph, id: string, edge: number): void {
    const { map } = graph;
    const { project, streets } = this.inputs;
    const street = streets.get(id);
    if (street?.line.join() !== lineOf(map.segments, segmentOf(edge)).join()) {
      this.breaches.push({
        rule: 'coverage',
        id,
        message: `treats another road in place of ${id}`,
      });
      return;
    }
    const span = { edge, fromM: 0, toM: edgeLengthM(map, edge) };
    const [[lon, lat]] = edgeLine(map.segments, edge);
    this.drive.enter(graph, span);
    this.visits.push({
      ...{ kind: 'street', id, ref: id, name: street.name, address: '', notes: '', lat, lon },
      ...{ stop: this.visits.length + 1, startS: this.drive.clockS, fromS: null, toS: null },
      quantityKg: saltKg(span.toM, project.settings),
    });
    this.drive.follow(graph, span, project.settings.spreadingKmh);
  }
}

function isNear(position: LonLat | undefined, place: LonLat): boolean {
  // Snapping measures on a plane, which can differ by a little.
  return position !== undefined && distanceM(position, place) <= MAX_SNAP_M * 1.01;
}
