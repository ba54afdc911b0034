import { groupBy, sumBy } from '../../collections';
import { lonLatOf } from '../../geo';
import { newId } from '../../project/defaults';
import { fingerprint } from '../../project/plan';
import type { Breach, Plan, PlanRoute, Unserved } from '../../project/plan';
import type { Project } from '../../project/project';
import type { FleetRoads } from '../fleet-roads';
import type { Itinerary, Refusal } from '../itinerary';
import { auditRoute } from './audit-route';
import type { AuditInputs } from './audit-route';

/**
 * Recomputes every figure of a plan from the project and the roads, and lists each rule that it
 * breaks. It is plain and slow on purpose, and uses nothing from the search or its matrices.
 */
export function audit(project: Project, roads: FleetRoads | null, itinerary: Itinerary): Plan {
  const inputs: AuditInputs = {
    project,
    orders: new Map(project.orders.map((order) => [order.id, order])),
    streets: new Map(project.streets.map((street) => [street.id, street])),
  };
  const routes: PlanRoute[] = [];
  const breaches: Breach[] = [];
  const usedByName = new Map<string, number>();
  for (const [index, type] of project.vehicleTypes.entries()) {
    const graph = roads && roads.layers[roads.layerOfType[index]].graph;
    const ownRoutes = itinerary.routes.filter((route) => route.vehicleTypeId === type.id);
    if (ownRoutes.length > type.count) {
      const message = `The plan uses ${ownRoutes.length} of ${type.name}, but there are ${type.count}.`;
      breaches.push({ rule: 'fleet', route: null, id: null, message });
    }
    for (const { steps } of ownRoutes) {
      const number = (usedByName.get(type.name) ?? 0) + 1;
      usedByName.set(type.name, number);
      const vehicle = `${type.name} ${number}`;
      const audited = auditRoute(inputs, graph, type, steps);
      for (const breach of audited.breaches) {
        breaches.push({
          ...breach,
          route: routes.length,
          message: `${vehicle} ${breach.message}.`,
        });
      }
      routes.push({ vehicle, ...audited.route });
    }
  }

  const unserved = itinerary.unserved.map((refusal) => describe(refusal, inputs));
  return {
    id: newId(),
    createdAt: new Date().toISOString(),
    job: project.job,
    inputs: fingerprint(project),
    isEstimate: roads === null,
    depot: project.depots[0],
    distanceM: sumBy(routes, (route) => route.distanceM),
    durationS: sumBy(routes, (route) => route.durationS),
    servedM: sumBy(routes, (route) => route.servedM),
    routes,
    unserved,
    breaches: [...breaches, ...coverageBreaches(inputs, routes, unserved)],
    warnings: itinerary.warnings,
  };
}

function describe(refusal: Refusal, { orders, streets }: AuditInputs): Unserved {
  const order = orders.get(refusal.id);
  const street = streets.get(refusal.id);
  return {
    ...refusal,
    ref: order?.ref ?? refusal.id,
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
  const { project, orders, streets } = inputs;
  const mentions = groupBy(
    [...routes.flatMap((route) => route.visits), ...unserved],
    ({ id }) => id,
  );
  return [...(project.job === 'gritting' ? streets : orders).keys()].flatMap((id): Breach[] => {
    const times = mentions.get(id)?.length ?? 0;
    if (times === 1) return [];
    const fault = times === 0 ? 'is missing from the plan' : `is in the plan ${times} times`;
    return [
      { rule: 'coverage', route: null, id, message: `${orders.get(id)?.ref ?? id} ${fault}.` },
    ];
  });
}
