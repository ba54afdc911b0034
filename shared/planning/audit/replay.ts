import { distanceM, lonLatOf } from '../../geometry/geo';
import type { LatLon, LonLat } from '../../geometry/geo';
import { endOf, reloadDepotsOf, startOf } from '../../model/fleet';
import type { Breach, Refusal, Visit } from '../../model/plan';
import type { Order, Project, ProjectVehicleType, Street } from '../../model/project';
import { addressOf, isSameDoor, RENEWAL_VERBS } from '../../model/work';
import { cutLine, edgeLine } from '../../roads/lines';
import { segmentOf } from '../../roads/road-map';
import type { RoadGraph } from '../../roads/routing/road-graph';
import { MAX_SNAP_M } from '../../roads/routing/snapper';
import { spanOf } from '../../streets/passes';
import type { Pass } from '../../streets/passes';
import { workingKmhOf } from '../problem/street-tasks';
import { Drive } from './drive';
import type { Step } from './itinerary';
import type { Halt } from './visits';

export interface AuditInputs {
  project: Project;
  orders: Map<string, Order>;
  streets: Map<string, Street>;
  passes: Map<string, Pass>;
  /** The streets that have no pass. */
  unplaced: Refusal[];
}

/** Its message continues a sentence that starts with the vehicle's name. */
export type RouteBreach = Omit<Breach, 'route'>;

export function blankVisit(kind: Visit['kind'], id: string, { lat, lon }: LatLon): Visit {
  return {
    kind,
    id,
    ref: '',
    name: '',
    address: '',
    notes: '',
    stop: 0,
    lat,
    lon,
    startS: 0,
    arrivalS: null,
    endS: null,
    fromS: null,
    toS: null,
    quantityKg: 0,
    isCollection: false,
    onBoardKg: null,
    side: null,
    depotId: null,
  };
}

/** One pass along a route's steps. Its clock starts at zero, and runs only while the wheels turn. */
export class Replay {
  readonly drive = new Drive(0);
  readonly halts: (Halt & { visit: Visit; clockS: number })[] = [];
  readonly breaches: RouteBreach[] = [];
  /** From the last halt. */
  readonly homeS: number;
  private haltedAtS = 0;
  private stopCount = 0;

  constructor(
    private readonly inputs: AuditInputs,
    private readonly graph: RoadGraph | null,
    private readonly type: ProjectVehicleType,
    steps: Step[],
  ) {
    const { drive } = this;
    const [start, end] = [lonLatOf(startOf(type, inputs.project)), endOf(type, inputs.project)];
    if (!graph) drive.goStraightTo(start);
    for (const step of steps) {
      if (step.kind === 'order') this.deliver(step.id, step.side);
      else if (step.kind === 'renewal') this.reload(step.depotId);
      else if (!graph) drive.faults.push('follows roads, but there is no map');
      else if (step.kind === 'street') this.treat(graph, step.id, step.edge);
      else {
        for (const span of step.spans) {
          drive.enter(graph, span);
          drive.follow(graph, span, null);
        }
      }
    }
    if (!isNear(drive.path.at(0), start)) drive.faults.push('does not start at the depot');
    if (end) this.reach(end, 'does not end at the depot');
    this.homeS = drive.clockS - this.haltedAtS;
  }

  private reach(place: LatLon, fault: string): void {
    if (!this.graph) this.drive.goStraightTo(lonLatOf(place));
    if (!isNear(this.drive.position(), lonLatOf(place))) this.drive.faults.push(fault);
  }

  /** Called once the halt's own driving, if it has any, is done. */
  private halt(work: Omit<Halt, 'driveS'>, visit: Visit, arrivalS = this.drive.clockS): void {
    const { clockS, stretches } = this.drive;
    const stretch = Math.max(stretches.length - (work.street ? 1 : 0), 0);
    const numbered = { ...visit, stop: this.stopCount, stretch };
    this.halts.push({ ...work, driveS: arrivalS - this.haltedAtS, visit: numbered, clockS });
    this.haltedAtS = clockS;
    if (!work.street) this.drive.endStretch();
  }

  private deliver(id: string, side: number): void {
    const order = this.inputs.orders.get(id);
    if (!order?.location) {
      this.breaches.push({ rule: 'coverage', id, message: 'calls at an order that has no place' });
      return;
    }
    const { ref, name, notes, location, fromS, toS, isCollection } = order;
    this.reach(location, `does not pass ${ref}`);
    const last = this.halts.at(-1)?.order;
    if (!last || !isSameDoor(last, order)) this.stopCount++;
    this.halt(
      { order },
      {
        ...blankVisit('order', id, location),
        ref,
        name,
        address: addressOf(order),
        notes,
        fromS,
        toS,
        isCollection,
        side,
        quantityKg: order.weightKg ?? 0,
      },
    );
  }

  private reload(depotId: string): void {
    const depot = reloadDepotsOf(this.type, this.inputs.project).find(({ id }) => id === depotId);
    if (!depot) {
      this.breaches.push({ rule: 'sequence', id: null, message: 'reloads where it may not' });
      return;
    }
    this.reach(depot, `does not reach ${depot.name} to reload`);
    this.drive.turnInYard();
    const { job } = this.inputs.project;
    this.halt(
      { order: null, site: depot },
      {
        ...blankVisit('renewal', '', depot),
        name:
          job === 'refuse' && depot.name === 'Tip'
            ? 'Tip'
            : `${RENEWAL_VERBS[job]} at ${depot.name}`,
        depotId,
        isCollection: job === 'refuse',
      },
    );
  }

  private treat(graph: RoadGraph, id: string, edge: number): void {
    const { drive } = this;
    const { project, passes } = this.inputs;
    const pass = passes.get(id);
    if (pass?.segment !== segmentOf(edge)) {
      this.breaches.push({
        rule: 'coverage',
        id,
        message: `treats another road in place of ${id}`,
      });
      return;
    }
    const { street, kerbEdge, properties, weightKg } = pass;
    const { name, notes = '', hazards } = street;
    if (edge !== (pass.edge ?? edge))
      this.breaches.push({ rule: 'driving', id, message: `works ${name} from the wrong side` });
    const span = spanOf(graph.map, pass, edge);
    const [[lon, lat]] = cutLine(edgeLine(graph.map.segments, edge), span.fromM, span.toM);
    const isRefuse = project.job === 'refuse';
    const isOnLeft = (kerbEdge === edge) === graph.keepsLeft;
    const oneKerb = isOnLeft ? 'left' : 'right';
    const kerb = kerbEdge === null ? 'both' : oneKerb;
    drive.enter(graph, span);
    const arrivalS = drive.clockS;
    drive.follow(graph, span, { kmh: workingKmhOf(project), manner: isRefuse ? kerb : 'both' });
    this.stopCount++;
    this.halt(
      { order: null, street: { pass, workS: drive.clockS - arrivalS + pass.liftingS } },
      {
        ...blankVisit('street', id, { lat, lon }),
        ref: street.id,
        name,
        notes,
        quantityKg: weightKg,
        side: edge % 2,
        ...(hazards && { hazards }),
        ...(isRefuse && {
          isCollection: true,
          kerb,
          properties,
          isEstimate: street.properties === undefined,
        }),
      },
      arrivalS,
    );
  }
}

function isNear(position: LonLat | undefined, place: LonLat): boolean {
  // Snapping measures on a plane, which can differ by a little.
  return position !== undefined && distanceM(position, place) <= MAX_SNAP_M * 1.01;
}
