import { adjacency } from '../../formats/benchmark/carp';
import { distanceFunction } from '../../formats/benchmark/distances';
import type {
  ArcInstance,
  Instance,
  InstanceRoutes,
  NodeInstance,
} from '../../formats/benchmark/instance';

export interface InstanceAudit {
  cost: number;
  /** One sentence for each broken rule. */
  breaches: string[];
}

interface RouteAudit extends InstanceAudit {
  load: number;
}

/** Allows for adding up decimal fractions in binary. */
const TOLERANCE = 1e-6;

/** Recomputes routes from the file's own data. Plain and slow, and shares nothing with the search. */
export function auditInstance(instance: Instance, routes: InstanceRoutes): InstanceAudit {
  const isNodes = instance.kind === 'nodes';
  const noun = isNodes ? 'Customer' : 'Edge';
  const tasks = isNodes
    ? [...instance.nodes.keys()].filter((node) => node !== instance.depot)
    : instance.required.map((_, edge) => edge + 1);
  const timesServed = new Map(tasks.map((task) => [task, 0]));
  const breaches: string[] = [];
  for (const entry of routes.flat()) {
    const task = isNodes ? entry : Math.abs(entry);
    const times = timesServed.get(task);
    if (times === undefined) return { cost: NaN, breaches: [`${noun} ${entry} does not exist.`] };
    timesServed.set(task, times + 1);
  }
  for (const [task, times] of timesServed) {
    if (times === 0) breaches.push(`${noun} ${task} is not served.`);
    if (times > 1) breaches.push(`${noun} ${task} is served ${times} times.`);
  }
  if (instance.vehicles !== null && routes.length > instance.vehicles) {
    breaches.push(`There are ${routes.length} routes for ${instance.vehicles} vehicles.`);
  }

  const auditRoute = isNodes ? nodeRouteAuditor(instance) : arcRouteAuditor(instance);
  let cost = 0;
  routes.forEach((route, index) => {
    const audit = auditRoute(route);
    cost += audit.cost;
    if (audit.load > instance.capacity) {
      audit.breaches.push(`carries ${audit.load}, above the capacity of ${instance.capacity}`);
    }
    breaches.push(...audit.breaches.map((breach) => `Route ${index + 1} ${breach}.`));
  });
  return { cost: Number(cost.toFixed(6)), breaches };
}

function nodeRouteAuditor(instance: NodeInstance): (route: number[]) => RouteAudit {
  const { nodes, depot, maxDuration } = instance;
  const distance = distanceFunction(instance);
  return (route) => {
    const audit: RouteAudit = { cost: 0, load: 0, breaches: [] };
    const opening = nodes[depot].window?.[0] ?? 0;
    let time = opening;
    let waited = 0;
    let possibleDelay = Infinity;
    let at = depot;
    for (const node of [...route, depot]) {
      const [earliest, latest] = nodes[node].window ?? [0, Infinity];
      audit.cost += distance(at, node);
      time += distance(at, node);
      waited += Math.max(earliest - time, 0);
      time = Math.max(time, earliest);
      if (time > latest + TOLERANCE) audit.breaches.push(`is late at node ${node}`);
      possibleDelay = Math.min(possibleDelay, waited + Math.max(latest - time, 0));
      if (node !== depot) {
        time += nodes[node].service;
        audit.load += nodes[node].demand;
      }
      at = node;
    }
    const duration = time - opening - Math.min(possibleDelay, waited);
    if (maxDuration !== null && duration > maxDuration + TOLERANCE) {
      audit.breaches.push(`takes ${duration.toFixed(2)}, above the limit of ${maxDuration}`);
    }
    return audit;
  };
}

function arcRouteAuditor(instance: ArcInstance): (route: number[]) => RouteAudit {
  const links = adjacency([...instance.required, ...instance.optional]);
  const shortestPath = (source: number, target: number): number => {
    const settled = new Set<number>();
    const frontier = new Map([[source, 0]]);
    while (frontier.size > 0) {
      const [vertex, reached] = [...frontier].reduce((a, b) => (b[1] < a[1] ? b : a));
      if (vertex === target) return reached;
      frontier.delete(vertex);
      settled.add(vertex);
      for (const { to, cost } of links.get(vertex) ?? []) {
        if (!settled.has(to))
          frontier.set(to, Math.min(frontier.get(to) ?? Infinity, reached + cost));
      }
    }
    return Infinity;
  };
  return (route) => {
    const audit: RouteAudit = { cost: 0, load: 0, breaches: [] };
    let at = instance.depot;
    for (const entry of route) {
      const { from, to, cost, demand } = instance.required[Math.abs(entry) - 1];
      audit.cost += shortestPath(at, entry > 0 ? from : to) + cost;
      audit.load += demand;
      at = entry > 0 ? to : from;
    }
    audit.cost += shortestPath(at, instance.depot);
    return audit;
  };
}
