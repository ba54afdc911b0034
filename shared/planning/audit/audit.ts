import { groupBy, sumBy } from '../../base/collections';
import { newId } from '../../base/ids';
import { lonLatOf } from '../../geometry/geo';
import { vehicleWithId } from '../../model/fleet';
import { inputHash } from '../../model/input-hash';
import type { Job } from '../../model/job';
import type { Breach, Plan, PlanRoute, Refusal, Unserved } from '../../model/plan';
import type { Project } from '../../model/project';
import { streetIdOf } from '../../model/streets';
import type { FleetRoads } from '../network/fleet-roads';
import type { Itinerary } from '../network/itinerary';
import { auditInputsOf } from './audit-inputs';
import type { AuditInputs } from './audit-inputs';
import { auditRoute } from './audit-route';
import type { AuditedRoute } from './audit-route';
import { RouteDrive } from './route-drive';
import { withSights } from './sights';

/**
 * Works out every figure of a plan from the project and the roads, and lists each rule that it
 * breaks. It is plain and slow on purpose, and uses nothing from the search or its matrices.
 */
export class Auditor {
  private readonly inputs: AuditInputs;

  constructor(
    job: Job,
    project: Project,
    private readonly roads: FleetRoads,
  ) {
    this.inputs = auditInputsOf(job, project, roads);
  }

  route(itinerary: Itinerary): AuditedRoute & { drive: RouteDrive } {
    const { inputs, roads } = this;
    const vehicle = vehicleWithId(inputs.project, itinerary.vehicleId);
    if (!vehicle) throw new Error('A route belongs to a kind of vehicle that does not exist.');
    const graph = roads.profiles.at(roads.profileOfType[vehicle.typeIndex])?.graph ?? null;
    const drive = new RouteDrive(inputs, graph, vehicle, itinerary);
    const { route, breaches } = auditRoute(inputs, vehicle, drive);
    const seen = graph && inputs.job.streets ? withSights(graph, inputs.passes, route) : route;
    return { route: seen, breaches, drive };
  }

  plan(audited: AuditedRoute[], refusals: Refusal[], warnings: string[]): Plan {
    const { inputs } = this;
    const { job, project } = inputs;
    const routes = audited.map(({ route }) => route);
    const unserved = refusals.map((refusal) => describe(refusal, inputs));
    return {
      id: newId(),
      createdAt: new Date().toISOString(),
      job: project.job,
      inputs: inputHash(project),
      isEstimate: this.roads.map === null,
      measures: project.measures,
      depot: project.depots[0],
      otherDepots: project.depots.slice(1),
      ...(project.tips.length > 0 && { tips: project.tips }),
      ...job.planFacts(project),
      cheapest: null,
      distanceM: sumBy(routes, (route) => route.distanceM),
      durationS: sumBy(routes, (route) => route.durationS),
      servedM: sumBy(routes, (route) => route.servedM),
      routes,
      unserved,
      breaches: [
        ...audited.flatMap(({ breaches }, route) =>
          breaches.map((breach) => ({ ...breach, route })),
        ),
        ...sharedVehicles(routes),
        ...coverageBreaches(inputs, routes, unserved),
      ],
      warnings,
    };
  }
}

function sharedVehicles(routes: PlanRoute[]): Breach[] {
  return [...groupBy(routes, (route) => route.vehicleId).values()]
    .filter((own) => own.length > 1)
    .map((own) => ({
      rule: 'fleet',
      route: null,
      id: null,
      message: `${own[0].vehicle} has ${own.length} routes.`,
    }));
}

function describe(refusal: Refusal, { orders, streets }: AuditInputs): Unserved {
  const order = orders.get(refusal.id);
  const street = streets.get(streetIdOf(refusal.id));
  return {
    ...refusal,
    remedies: [],
    ref: order?.ref ?? street?.id ?? refusal.id,
    name: order?.name ?? street?.name ?? '',
    shape: order?.location ? [lonLatOf(order.location)] : (street?.line ?? []),
  };
}

/** Every order or street must be served once, or listed once as unserved. */
function coverageBreaches(
  inputs: AuditInputs,
  routes: PlanRoute[],
  unserved: Unserved[],
): Breach[] {
  const { orders, passes, unplacedIds } = inputs;
  const mentions = groupBy(
    [...routes.flatMap((route) => route.visits), ...unserved],
    ({ id }) => id,
  );
  return [...orders.keys(), ...passes.keys(), ...unplacedIds].flatMap((id): Breach[] => {
    const times = mentions.get(id)?.length ?? 0;
    if (times === 1) return [];
    const fault = times === 0 ? 'is missing from the plan' : `is in the plan ${times} times`;
    return [
      { rule: 'coverage', route: null, id, message: `${orders.get(id)?.ref ?? id} ${fault}.` },
    ];
  });
}
