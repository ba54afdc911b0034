import { largest, sumBy } from '../../base/collections';
import { distanceFunction } from '../formats/distances';
import { depotsOf, vehicleOf } from '../formats/instance';
import type { InstanceNode, NodeInstance } from '../formats/instance';
import { overload } from './audit-result';
import type { RouteAuditor } from './audit-result';

/** Allows for adding up decimal fractions in binary. */
const TOLERANCE = 1e-6;

export function nodeRouteAuditor(instance: NodeInstance): RouteAuditor {
  const { nodes, maxDuration } = instance;
  const depots = depotsOf(instance);
  const distance = distanceFunction(instance);
  return (route, index) => {
    const vehicle = vehicleOf(instance, index);
    if (!vehicle) return { cost: NaN, breaches: ['has no vehicle'] };
    const breaches: string[] = [];
    const trips: InstanceNode[][] = [[]];
    for (const node of route) {
      if (!depots.includes(node)) trips[trips.length - 1].push(nodes[node]);
      else {
        trips.push([]);
        if (!vehicle.reloadDepots.includes(node)) breaches.push(`may not reload at node ${node}`);
      }
    }
    breaches.push(...trips.flatMap((trip) => loadBreaches(trip, vehicle.capacity)));

    const opening = nodes[vehicle.depot].window?.[0] ?? 0;
    let length = 0;
    let time = opening;
    let waited = 0;
    let possibleDelay = Infinity;
    let at = vehicle.depot;
    let trip = 0;
    const waitUntil = (moment: number): void => {
      waited += Math.max(moment - time, 0);
      time = Math.max(time, moment);
    };
    for (const node of [...route, vehicle.depot]) {
      if (depots.includes(at)) waitUntil(largest(trips[trip++].map(({ release = 0 }) => release)));
      const [earliest, latest] = nodes[node].window ?? [0, Infinity];
      length += distance(at, node);
      time += distance(at, node);
      waitUntil(earliest);
      if (time > latest + TOLERANCE) breaches.push(`is late at node ${node}`);
      possibleDelay = Math.min(possibleDelay, waited + Math.max(latest - time, 0));
      time += nodes[node].service;
      at = node;
    }
    const duration = time - opening - Math.min(possibleDelay, waited);
    if (maxDuration !== null && duration > maxDuration + TOLERANCE) {
      breaches.push(`takes ${duration.toFixed(2)}, above the limit of ${maxDuration}`);
    }
    return { cost: vehicle.fixedCost + vehicle.unitCost * length, breaches };
  };
}

function loadBreaches(trip: InstanceNode[], capacity: number): string[] {
  let load = sumBy(trip, (node) => node.demand);
  const loads = [load, ...trip.map(({ demand, backhaul = 0 }) => (load += backhaul - demand))];
  const collects = trip.map(({ backhaul = 0 }) => backhaul > 0);
  const firstCollection = collects.indexOf(true);
  return [
    ...overload(largest(loads), capacity),
    ...(firstCollection === 0 ? ['starts with a backhaul'] : []),
    ...(firstCollection > 0 && collects.includes(false, firstCollection)
      ? ['delivers after a backhaul']
      : []),
  ];
}
