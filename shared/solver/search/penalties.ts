import { sum } from '../../collections';
import { SEARCH } from './parameters';
import type { Penalty } from './penalty';
import type { WorkingPlan } from './working-plan';

/** A middling excess first costs this many legs. */
const FIRST_LEGS = 10;

/** The penalties of a plan's soft limits. Rules with no `unit` of excess are never broken. */
export class Penalties {
  private readonly soft: Penalty[];
  private readonly share: number;
  private readonly patience: number;

  /** `learnt` has the weights that an earlier search of the same problem ended with, if any. */
  constructor(
    private readonly plan: WorkingPlan,
    meanLegCost: number,
    private readonly learnt: number[],
  ) {
    const { loadPenalty, routes, problem } = plan;
    const most = plan.forbidExcess();
    const rules = plan.rules.filter((rule) => rule.unit > 0);
    this.soft = [loadPenalty, ...rules.map((rule) => rule.penalty)];
    const units = [(sum(routes.demand) + 1) / problem.taskCount, ...rules.map((rule) => rule.unit)];
    this.soft.forEach((penalty, at) => {
      const perLeg = meanLegCost / units[at];
      const least = at === 0 ? SEARCH.leastOverloadLegs : SEARCH.leastExcessLegs;
      penalty.reset(learnt.at(at) ?? FIRST_LEGS * perLeg, least * perLeg, most);
    });
    plan.reweigh();
    // If the limits are broken independently, all are kept together in the share that is wanted.
    this.share = SEARCH.feasibleShare ** (1 / this.soft.length);
    // Where breaking a limit saves the price of a vehicle or a task, small steps would take long to match it.
    const savesMuch =
      routes.totalSkipCost > 0 || problem.vehicleTypes.some((type) => type.fixedCost > 0);
    this.patience = savesMuch ? SEARCH.shortPatience : SEARCH.longPatience;
  }

  observe(): void {
    const { loadPenalty, routes, rules } = this.plan;
    loadPenalty.observe(routes.overload);
    for (let at = 0; at < rules.length; at++) rules[at].penalty.observe(rules[at].totalExcess);
  }

  adapt(): void {
    this.soft.forEach((penalty, at) => {
      penalty.adapt(this.share, this.patience);
      this.learnt[at] = penalty.weight;
    });
    this.plan.reweigh();
  }
}
