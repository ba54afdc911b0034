import { MembershipRule } from '../evaluation/rules/membership-rule';
import type { WorkingPlan } from '../evaluation/working-plan';

/** What each route charges for the task in hand, wherever it goes. A route is priced when it is first asked for. */
export class JoiningPrices {
  readonly hasRules: boolean;
  private readonly rules: MembershipRule[];
  // By route.
  private readonly price: Float64Array;
  private readonly pricedIn: Float64Array;
  private task = 0;
  private insertionCount = 0;

  constructor({ rules, routes }: WorkingPlan) {
    this.rules = rules.filter((rule) => rule instanceof MembershipRule);
    this.hasRules = this.rules.length > 0;
    this.price = new Float64Array(routes.routeCount);
    this.pricedIn = new Float64Array(routes.routeCount);
  }

  takeUp(task: number): void {
    this.task = task;
    this.insertionCount++;
  }

  of(route: number): number {
    if (this.pricedIn[route] === this.insertionCount) return this.price[route];
    let price = 0;
    for (const rule of this.rules) price += rule.priceJoining(route, this.task);
    this.pricedIn[route] = this.insertionCount;
    return (this.price[route] = price);
  }
}
