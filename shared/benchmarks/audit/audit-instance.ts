import { depotsOf } from '../formats/instance';
import type { Instance, InstanceRoutes } from '../formats/instance';
import { arcRouteAuditor } from './audit-arc-route';
import { nodeRouteAuditor } from './audit-node-route';
import type { InstanceAudit } from './audit-result';

export type { InstanceAudit } from './audit-result';

/** Recomputes routes from the file's own data. Plain and slow, and shares nothing with the search. */
export function auditInstance(instance: Instance, routes: InstanceRoutes): InstanceAudit {
  const isNodes = instance.kind === 'nodes';
  const noun = isNodes ? 'Customer' : 'Edge';
  const depots = isNodes ? depotsOf(instance) : [];
  const tasks = isNodes
    ? [...instance.nodes.keys()].filter((node) => !depots.includes(node))
    : instance.required.map((_, edge) => edge + 1);
  const timesServed = new Map(tasks.map((task) => [task, 0]));
  for (const entry of routes.flat().filter((stop) => !depots.includes(stop))) {
    const task = isNodes ? entry : Math.abs(entry);
    const times = timesServed.get(task);
    if (times === undefined) return { cost: NaN, breaches: [`${noun} ${entry} does not exist.`] };
    timesServed.set(task, times + 1);
  }

  const breaches: string[] = [];
  let cost = 0;
  for (const [task, times] of timesServed) {
    const prize = isNodes ? (instance.nodes[task].prize ?? 0) : 0;
    if (times === 0) cost += prize;
    if (times === 0 && prize === 0) breaches.push(`${noun} ${task} is not served.`);
    if (times > 1) breaches.push(`${noun} ${task} is served ${times} times.`);
  }
  const driven = routes.filter((route) => route.length > 0).length;
  if (instance.vehicles !== null && driven > instance.vehicles) {
    breaches.push(`There are ${driven} routes for ${instance.vehicles} vehicles.`);
  }

  const auditRoute = isNodes ? nodeRouteAuditor(instance) : arcRouteAuditor(instance);
  routes.forEach((route, index) => {
    if (route.length === 0) return;
    const audit = auditRoute(route, index);
    cost += audit.cost;
    breaches.push(...audit.breaches.map((breach) => `Route ${index + 1} ${breach}.`));
  });
  return { cost: Number(cost.toFixed(6)), breaches };
}
