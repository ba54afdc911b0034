import { byMode } from '../../model/features';
import type { LinkedRoutes } from '../linked-routes';
import { NO_MODE, RouteRule } from './route-rule';

const AFTER_RENEWAL = -1;

/** Counts the tasks that must be on a route's first trip, and are not. */
export class FirstTripRule extends RouteRule {
  private readonly isBoundMode: Int32Array;
  /** By node: how many such tasks follow it on the first trip, or `AFTER_RENEWAL`. */
  private readonly following = new Int32Array(this.routes.next.length);

  constructor(
    routes: LinkedRoutes,
    private readonly isBound: Int32Array,
  ) {
    super(routes, 0);
    this.isBoundMode = byMode(routes.problem, isBound);
  }

  count(): void {}

  refresh(route: number): void {
    const { routes, isBound, following } = this;
    const start = routes.startOf(route);
    let onFirstTrip = 0;
    let node = routes.next[start];
    for (; node < routes.problem.taskCount; node = routes.next[node]) onFirstTrip += isBound[node];
    let late = 0;
    for (; node < routes.visitCount; node = routes.next[node]) {
      following[node] = AFTER_RENEWAL;
      if (!routes.isRenewal(node)) late += isBound[node];
    }
    following[start] = onFirstTrip;
    for (node = routes.next[start]; node < routes.problem.taskCount; node = routes.next[node])
      following[node] = onFirstTrip -= isBound[node];
    this.record(route, late, 0);
  }

  priceInsertion(_route: number, before: number, mode: number, thenMode: number): number {
    const { firstMode, taskCount } = this.routes.problem;
    const hasRenewal = Math.max(mode, thenMode) >= firstMode[taskCount];
    const following = this.following[before];
    const second = thenMode === NO_MODE ? 0 : this.isBoundMode[thenMode];
    if (following === AFTER_RENEWAL) return (this.isBoundMode[mode] + second) * this.penalty.weight;
    return hasRenewal ? (following + second) * this.penalty.weight : 0;
  }
}
