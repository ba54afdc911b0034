import { sum } from '../../base/collections';
import { UNROUTED } from '../evaluation/linked-routes';
import type { Penalty } from '../evaluation/penalty';
import type { WorkingPlan } from '../evaluation/working-plan';
import { allTasks } from '../model/features';
import { SEARCH } from '../model/parameters';
import { isCrowded } from '../model/skip-costs';
import type { Calibration } from './calibration';

/** One `unit` of excess first costs this many mean legs. */
const FIRST_LEGS = 10;
/** In a crowded plan, one `unit` of excess first costs more than leaving out this many tasks. */
const CROWDED_TASKS = 3;

/** The penalties of a plan's soft limits. Rules with no `unit` of excess are never broken. */
export class Penalties {
  private readonly soft: Penalty[];
  private readonly share: number;
  private readonly patience: number;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly calibration: Calibration,
  ) {
    const { loadPenalty, routes, problem } = plan;
    const { meanLegCost, penaltyWeights } = calibration;
    const most = plan.forbidExcess();
    const rules = plan.rules.filter((rule) => rule.unit > 0);
    this.soft = [loadPenalty, ...rules.map((rule) => rule.penalty)];
    const units = [(sum(routes.demand) + 1) / problem.taskCount, ...rules.map((rule) => rule.unit)];
    // With much left out, mild penalties would let it all in, and most of the run would go on
    // removing it again.
    const startsStrict = isCrowded(
      problem,
      allTasks(problem).filter((task) => routes.routeOf[task] === UNROUTED),
    );
    this.soft.forEach((penalty, at) => {
      const perLeg = meanLegCost / units[at];
      const least = at === 0 ? SEARCH.leastOverloadLegs : SEARCH.leastExcessLegs;
      const first = startsStrict
        ? Math.min((CROWDED_TASKS * most) / units[at], most)
        : FIRST_LEGS * perLeg;
      penalty.reset(penaltyWeights.at(at) ?? first, least * perLeg, most);
    });
    plan.reweigh();
    // If the limits are broken independently, all are kept together in the share that is wanted.
    this.share =
      (rules.length > 0 ? SEARCH.feasibleShareUnderRules : SEARCH.feasibleShare) **
      (1 / this.soft.length);
    // Where breaking a limit saves a vehicle, serves a task or meets a deadline, its penalty must rise far, so it
    // takes large steps sooner.
    const savesMuch =
      routes.totalSkipCost > 0 ||
      problem.deadlines !== undefined ||
      problem.vehicleTypes.some((type) => type.fixedCost > 0);
    this.patience = savesMuch ? SEARCH.shortPatience : SEARCH.longPatience;
  }

  observe(): void {
    const { loadPenalty, routes, rules } = this.plan;
    loadPenalty.observe(routes.overload);
    for (let at = 0; at < rules.length; at++) rules[at].penalty.observe(rules[at].totalExcess);
  }

  adapt(): void {
    this.soft.forEach((penalty, at) => {
      penalty.adapt(this.share, this.calibration.penaltyStep, this.patience);
      this.calibration.penaltyWeights[at] = penalty.weight;
    });
    this.plan.reweigh();
  }
}
