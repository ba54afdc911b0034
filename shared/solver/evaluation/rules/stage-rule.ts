import { byMode } from '../../model/features';
import type { LinkedRoutes } from '../linked-routes';
import { NO_MODE, RouteRule } from './route-rule';

/** Counts the tasks that come straight after one of a later stage. Renewals are passed over. */
export class StageRule extends RouteRule {
  private readonly stageOfMode: Int32Array;
  private readonly falls = new Int32Array(this.routes.routeCount);

  /** With `opensAtZero`, it is also a fault for a route's first task to be of a later stage. */
  constructor(
    routes: LinkedRoutes,
    private readonly stage: Int32Array,
    private readonly opensAtZero: boolean,
  ) {
    super(routes, 0);
    this.stageOfMode = byMode(routes.problem, stage);
    this.isRepairable = opensAtZero;
  }

  count(route: number, visit: number, change: 1 | -1): void {
    const { previous, next, problem } = this.routes;
    if (visit >= problem.taskCount) return;
    this.falls[route] += change * this.addedFalls(previous[visit], this.stage[visit], next[visit]);
  }

  refresh(route: number): void {
    this.record(route, this.falls[route], 0);
  }

  priceInsertion(_route: number, before: number, mode: number, thenMode: number): number {
    // Renewals' modes come after all the tasks'.
    const own = this.stageOfMode[thenMode === NO_MODE ? mode : Math.min(mode, thenMode)];
    return this.addedFalls(before, own, this.routes.next[before]) * this.penalty.weight;
  }

  protected clashes(stage: number, next: number): boolean {
    return stage > next;
  }

  private addedFalls(nodeBefore: number, own: number, nodeAfter: number): number {
    const { routes, stage } = this;
    let before = nodeBefore;
    let after = nodeAfter;
    while (routes.isRenewal(before)) before = routes.previous[before];
    while (routes.isRenewal(after)) after = routes.next[after];
    if (after >= routes.visitCount) return this.fault(before, own);
    const onward = Number(this.clashes(own, stage[after]));
    return this.fault(before, own) + onward - this.fault(before, stage[after]);
  }

  private fault(before: number, stage: number): number {
    const isFirst = before >= this.routes.visitCount;
    return Number(
      isFirst ? this.opensAtZero && stage > 0 : this.clashes(this.stage[before], stage),
    );
  }
}
