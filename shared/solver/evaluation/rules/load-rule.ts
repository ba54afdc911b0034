import { byMode } from '../../model/features';
import type { LinkedRoutes } from '../linked-routes';
import { NO_MODE, RouteRule } from './route-rule';

/**
 * One measure of load, also where deliveries mix with collections or the vehicle renews. A trip sets
 * out with all its deliveries and ends with all its collections, and its excess is that of its
 * fullest moment. A vehicle that must end empty has no capacity on its last trip.
 */
export class LoadRule extends RouteRule {
  // By mode.
  private readonly delivered: Int32Array;
  private readonly collected: Int32Array;
  private readonly capacity: Float64Array;
  // By node. The head is its trip up to and including it, and the tail is the rest. A peak is the
  // fullest moment that the head or tail would have as a trip by itself.
  private readonly headCollected = this.byNode();
  private readonly headPeak = this.byNode();
  private readonly tailDelivered = this.byNode();
  private readonly tailPeak = this.byNode();
  /** By node: the capacity of the trip that goes on from it. */
  private readonly tripCapacity = this.byNode();

  constructor(routes: LinkedRoutes, unit: number, measure: number) {
    super(routes, unit);
    const { delivered, collected } = routes.problem.loads[measure];
    this.delivered = byMode(routes.problem, delivered);
    this.collected = byMode(routes.problem, collected);
    this.capacity = Float64Array.from(
      routes.typeOf,
      (_, route) => this.vehicleOf(route).capacities[measure],
    );
    this.isRepairable = routes.visitCount > routes.problem.taskCount;
    for (let route = 0; route < routes.routeCount; route++) this.refresh(route);
  }

  count(): void {
    // Everything is worked out in `refresh`.
  }

  refresh(route: number): void {
    this.summariseHeads(route);
    this.record(route, this.summariseTails(route), 0);
  }

  priceInsertion(route: number, before: number, mode: number, thenMode: number): number {
    const headPeak = this.headPeak[before];
    const headCollected = this.headCollected[before];
    const tailPeak = this.tailPeak[before];
    const tailDelivered = this.tailDelivered[before];
    const limit = this.tripCapacity[before];
    const own = thenMode === NO_MODE ? mode : Math.min(mode, thenMode);
    const delivered = this.delivered[own];
    const collected = this.collected[own];
    const headWithTask = Math.max(headPeak + delivered, headCollected + collected);
    let excess: number;
    if (thenMode === NO_MODE) {
      excess = over(
        Math.max(headWithTask + tailDelivered, headCollected + collected + tailPeak),
        limit,
      );
    } else if (own === mode) {
      excess = over(headWithTask, this.capacity[route]) + over(tailPeak, limit);
    } else {
      const taskWithTail = Math.max(delivered + tailDelivered, collected + tailPeak);
      excess = over(headPeak, this.capacity[route]) + over(taskWithTail, limit);
    }
    const present = over(Math.max(headPeak + tailDelivered, headCollected + tailPeak), limit);
    return (excess - present) * this.penalty.weight;
  }

  private summariseHeads(route: number): void {
    const { next, mode, visitCount, problem } = this.routes;
    let collected = 0;
    let peak = 0;
    for (let node = next[this.routes.startOf(route)]; node < visitCount; node = next[node]) {
      if (node >= problem.taskCount) collected = peak = 0;
      this.headCollected[node] = collected += this.collected[mode[node]];
      this.headPeak[node] = peak = Math.max(peak + this.delivered[mode[node]], collected);
    }
  }

  /** Returns the route's excess. */
  private summariseTails(route: number): number {
    const { previous, mode, visitCount, problem } = this.routes;
    let limit = this.vehicleOf(route).endsEmpty ? 0 : this.capacity[route];
    let delivered = 0;
    let peak = 0;
    let excess = 0;
    for (let node = previous[this.routes.endOf(route)]; ; node = previous[node]) {
      this.tailDelivered[node] = delivered;
      this.tailPeak[node] = peak;
      this.tripCapacity[node] = limit;
      if (node < problem.taskCount) {
        delivered += this.delivered[mode[node]];
        peak = Math.max(peak + this.collected[mode[node]], delivered);
        continue;
      }
      excess += over(peak, limit);
      if (node >= visitCount) return excess;
      delivered = peak = 0;
      limit = this.capacity[route];
    }
  }

  private byNode(): Float64Array {
    return new Float64Array(this.routes.next.length);
  }
}

function over(load: number, limit: number): number {
  return Math.max(load - limit, 0);
}
