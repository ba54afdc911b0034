import { byId, groupBy, sumBy } from '../../base/collections';
import { lonLatOf } from '../../geometry/geo';
import { bookedOrders } from '../../model/customers';
import { newId } from '../../model/defaults';
import { fingerprint } from '../../model/fingerprint';
import { vehicleWithId } from '../../model/fleet';
import type { Breach, Plan, PlanRoute, Refusal, Unserved } from '../../model/plan';
import type { Project } from '../../model/project';
import { streetIdOf } from '../../model/streets';
import { passesOf } from '../../streets/passes';
import type { FleetRoads } from '../network/fleet-roads';
import { auditRoute } from './audit-route';
import type { AuditedRoute } from './audit-route';
import type { Itinerary, ItineraryRoute } from './itinerary';
import type { AuditInputs } from './replay';

/**
 * Recomputes every figure of a plan from the project and the roads, and lists each rule that it
 * breaks. It is plain and slow on purpose, and uses nothing from the search or its matrices.
 */
export function audit(project: Project, roads: FleetRoads, itinerary: Itinerary): Plan {
  const auditor = new Auditor(project, roads);
  return auditor.plan(
    itinerary.routes.map((route) => auditor.route(route)),
    itinerary,
  );
}

/** The audit in two steps, so that a change to one route needs only that route driven again. */
export class Auditor {
  readonly inputs: AuditInputs;

  constructor(
    project: Project,
    private readonly roads: FleetRoads,
  ) {
    const { map, profiles } = roads;
    const { passes = [], refused = [] } =
      map && project.streets.length > 0 ? passesOf(project, { map, profiles }) : {};
    this.inputs = {
      project,
      passes: byId(passes),
      unplaced: refused,
      orders: byId(bookedOrders(project)),
      streets: byId(project.streets),
    };
  }

  route({ vehicleId, steps }: ItineraryRoute): AuditedRoute {
    const { inputs, roads } = this;
    const vehicle = vehicleWithId(inputs.project, vehicleId);
    if (!vehicle) throw new Error('A route belongs to a kind of vehicle that does not exist.');
    const graph = roads.profiles.at(roads.profileOfType[vehicle.typeIndex])?.graph ?? null;
    const { route, breaches } = auditRoute(inputs, graph, vehicle, steps);
    const named = breaches.map((breach) => ({
      ...breach,
      message: `${vehicle.name} ${breach.message}.`,
    }));
    return { route, breaches: named };
  }

  plan(audited: AuditedRoute[], rest: Omit<Itinerary, 'routes'>): Plan {
    const { inputs } = this;
    const { project } = inputs;
    const routes = audited.map(({ route }) => route);
    const unserved = rest.unserved.map((refusal) => describe(refusal, inputs));
    return {
      id: newId(),
      createdAt: new Date().toISOString(),
      job: project.job,
      inputs: fingerprint(project),
      isEstimate: this.roads.map === null,
      depot: project.depots[0],
      otherDepots: project.depots.slice(1),
      ...(project.tips.length > 0 && { tips: project.tips }),
      ...(project.job === 'gritting' && { spreadRateGm2: project.settings.spreadRateGm2 }),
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
      warnings: rest.warnings,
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
  const { orders, passes, unplaced } = inputs;
  const mentions = groupBy(
    [...routes.flatMap((route) => route.visits), ...unserved],
    ({ id }) => id,
  );
  return [...orders.keys(), ...passes.keys(), ...unplaced.map(({ id }) => id)].flatMap(
    (id): Breach[] => {
      const times = mentions.get(id)?.length ?? 0;
      if (times === 1) return [];
      const fault = times === 0 ? 'is missing from the plan' : `is in the plan ${times} times`;
      return [
        { rule: 'coverage', route: null, id, message: `${orders.get(id)?.ref ?? id} ${fault}.` },
      ];
    },
  );
}
