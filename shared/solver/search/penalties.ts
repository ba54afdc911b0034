import { sum } from '../../collections';
import type { Climate } from './climate';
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

  constructor(
    private readonly plan: WorkingPlan,
    private readonly climate: Climate,
  ) {
    const { loadPenalty, routes, problem } = plan;
    const { meanLegCost, penaltyWeights } = climate;
    const most = plan.forbidExcess();
    const rules = plan.rules.filter((rule) => rule.unit > 0);
    this.soft = [loadPenalty, ...rules.map((rule) => rule.penalty)];
    const units = [(sum(routes.demand) + 1) / problem.taskCount, ...rules.map((rule) => rule.unit)];
    this.soft.forEach((penalty, at) => {
      const perLeg = meanLegCost / units[at];
      const least = at === 0 ? SEARCH.leastOverloadLegs : SEARCH.leastExcessLegs;
      penalty.reset(penaltyWeights.at(at) ?? FIRST_LEGS * perLeg, least * perLeg, most);
    });
    plan.reweigh();
    // If the limits are broken independently, all are kept together in the share that is wanted.
    this.share =
      (rules.length > 0 ? SEARCH.feasibleShareUnderRules : SEARCH.feasibleShare) **
      (1 / this.soft.length);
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
      penalty.adapt(this.share, this.climate.penaltyStep, this.patience);
      this.climate.penaltyWeights[at] = penalty.weight;
    });
    this.plan.reweigh();
  }
}
