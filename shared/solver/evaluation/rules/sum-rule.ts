import { NO_MODE, RouteRule } from './route-rule';

/** A rule about something that simply adds up along a route, leg by leg. */
export abstract class SumRule extends RouteRule {
  private readonly total = new Float64Array(this.routes.routeCount);

  /** What is added by travelling from one mode and serving the other. */
  protected abstract leg(route: number, fromMode: number, toMode: number): number;

  protected abstract excessOf(route: number, total: number): number;

  protected abstract costOf(route: number, total: number): number;

  count(route: number, visit: number, change: 1 | -1): void {
    const { mode, previous, nextMode, size } = this.routes;
    const from = mode[previous[visit]];
    const own = mode[visit];
    const to = nextMode[visit];
    const direct = size[route] === 1 ? 0 : this.leg(route, from, to);
    this.total[route] += change * (this.leg(route, from, own) + this.leg(route, own, to) - direct);
  }

  refresh(route: number): void {
    const total = this.total[route];
    const cost = this.routes.size[route] === 0 ? 0 : this.costOf(route, total);
    this.record(route, this.excessOf(route, total), cost);
  }

  priceInsertion(route: number, before: number, mode: number, thenMode: number): number {
    const { routes } = this;
    const from = routes.mode[before];
    const to = routes.nextMode[before];
    let total = this.total[route] + this.leg(route, from, mode);
    if (thenMode === NO_MODE) total += this.leg(route, mode, to);
    else total += this.leg(route, mode, thenMode) + this.leg(route, thenMode, to);
    if (routes.size[route] > 0) total -= this.leg(route, from, to);
    return this.priceChange(route, this.excessOf(route, total), this.costOf(route, total));
  }
}
