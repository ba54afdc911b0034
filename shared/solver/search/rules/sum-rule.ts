import { NO_WAY, RouteRule } from './route-rule';

/** A rule about something that simply adds up along a route, leg by leg. */
export abstract class SumRule extends RouteRule {
  private readonly total = new Float64Array(this.routes.routeCount);

  /** What is added by travelling from one way and serving the other. */
  protected abstract leg(route: number, fromWay: number, toWay: number): number;

  protected abstract excessOf(route: number, total: number): number;

  protected abstract costOf(route: number, total: number): number;

  count(route: number, stop: number, change: 1 | -1): void {
    const { way, previous, nextWay, size } = this.routes;
    const from = way[previous[stop]];
    const own = way[stop];
    const to = nextWay[stop];
    const direct = size[route] === 1 ? 0 : this.leg(route, from, to);
    this.total[route] += change * (this.leg(route, from, own) + this.leg(route, own, to) - direct);
  }

  refresh(route: number): void {
    const total = this.total[route];
    const cost = this.routes.size[route] === 0 ? 0 : this.costOf(route, total);
    this.record(route, this.excessOf(route, total), cost);
  }

  priceInsertion(route: number, before: number, way: number, thenWay: number): number {
    const { routes } = this;
    const from = routes.way[before];
    const to = routes.nextWay[before];
    let total = this.total[route] + this.leg(route, from, way);
    if (thenWay === NO_WAY) total += this.leg(route, way, to);
    else total += this.leg(route, way, thenWay) + this.leg(route, thenWay, to);
    if (routes.size[route] > 0) total -= this.leg(route, from, to);
    return this.priceChange(route, this.excessOf(route, total), this.costOf(route, total));
  }
}
