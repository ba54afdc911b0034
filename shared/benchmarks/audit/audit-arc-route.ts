import { groupBy, sumBy } from '../../base/collections';
import { MinHeap } from '../../graph/min-heap';
import { linksOf } from '../formats/arc-checks';
import type { InstanceLink } from '../formats/arc-checks';
import type { ArcInstance } from '../formats/instance';
import { overload } from './audit-result';
import type { RouteAuditor } from './audit-result';

/** For each link by which a vehicle may have come to where it is, the least that its route has cost. */
type Arrivals = Map<number, number>;

export function arcRouteAuditor(instance: ArcInstance): RouteAuditor {
  const { required, optional, depot, turnCosts, capacity } = instance;
  // A route starts as if it had just come to the depot by link 0.
  const links: InstanceLink[] = [
    { from: depot, to: depot, cost: 0 },
    ...[...required, ...optional].flatMap(linksOf),
  ];
  const leaving = groupBy(links.keys(), (link) => links[link].from);
  const turnCost = ({ from, to: via }: InstanceLink, to: number): number =>
    !turnCosts || via === depot ? 0 : (turnCosts.get(`${from},${via},${to}`) ?? Infinity);
  const onward = links.map((link) =>
    (leaving.get(link.to) ?? []).map((next) => ({
      next,
      cost: turnCost(link, links[next].to) + links[next].cost,
    })),
  );
  const least = new Float64Array(links.length);
  const heap = new MinHeap();

  /** Dijkstra's search. Without turn costs, the first arrival is as good as any. */
  const driveTo = (start: Arrivals, target: number): Arrivals => {
    const arrivals: Arrivals = new Map();
    least.fill(Infinity);
    heap.clear();
    for (const [link, cost] of start) heap.push(link, (least[link] = cost));
    while (heap.size > 0 && (turnCosts || arrivals.size === 0)) {
      const reached = heap.smallestKey();
      const link = heap.pop();
      if (reached > least[link]) continue;
      if (links[link].to === target) arrivals.set(link, reached);
      for (const { next, cost } of onward[link]) {
        if (reached + cost < least[next]) heap.push(next, (least[next] = reached + cost));
      }
    }
    return arrivals;
  };

  return (route) => {
    const breaches = overload(
      sumBy(route, (entry) => required[Math.abs(entry) - 1].demand),
      capacity,
    );
    let arrivals: Arrivals = new Map([[0, 0]]);
    for (const entry of route) {
      const edge = required[Math.abs(entry) - 1];
      const [from, to] = entry > 0 ? [edge.from, edge.to] : [edge.to, edge.from];
      arrivals = driveTo(arrivals, from);
      if (edge.shape === 'node') continue;
      const served = leaving.get(from)?.find((link) => links[link].to === to);
      if (served === undefined || (entry < 0 && edge.shape === 'arc')) {
        return { cost: NaN, breaches: [...breaches, `serves arc ${-entry} against its direction`] };
      }
      const entered = Math.min(
        ...[...arrivals].map(([link, cost]) => cost + turnCost(links[link], to)),
      );
      arrivals = new Map([[served, entered + edge.cost]]);
    }
    const cost = Math.min(...driveTo(arrivals, depot).values());
    return cost < Infinity
      ? { cost, breaches }
      : { cost: NaN, breaches: [...breaches, 'cannot be driven'] };
  };
}
