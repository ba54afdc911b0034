import { tasksOfModes } from '../../model/features';
import { NO_MODE, RouteRule } from './route-rule';

/** A cost that depends on which route a task is on, and not on its place there. The scans price it once for each route. */
export abstract class MembershipRule extends RouteRule {
  private readonly taskOfMode = tasksOfModes(this.routes.problem);

  abstract priceJoining(route: number, task: number): number;

  priceInsertion(route: number, _before: number, mode: number, thenMode: number): number {
    const own = thenMode === NO_MODE ? mode : Math.min(mode, thenMode);
    return this.priceJoining(route, this.taskOfMode[own]);
  }
}
