import { distinct } from '../../base/collections';
import { formatTonnes } from '../../base/units';
import { limitOf, weightOf } from '../../model/loads';
import type { Plan, PlanRoute } from '../../model/plan';
import { SPREAD_RATES_GM2, tipCount, tonnesAtRates } from '../../model/plan-figures';
import type { Project } from '../../model/project';
import type { Figure } from '../../sheets/figures/figure-job';
import { rateSetsOf } from './rate-sets';

/** Scaling a load to another rate must not tip a full lorry over. */
const ROUNDING_KG = 1;

const rateName = (rateGm2: number): string => `${rateGm2} g/m²`;

/** The salt for a plan, or one of its routes, at each rate at which the plan is to be used. */
export function saltFigures(plan: Plan, project: Project, route?: PlanRoute): Figure[] {
  const { spreadRateGm2: ownRate } = plan;
  if (!ownRate) return [];
  const refills = route ? tipCount(route) : 0;
  const loads = refills > 0 ? ` in ${refills + 1} loads` : '';
  const planned = plannedRates(plan, project);
  const rates = ratesOf(plan, project).filter(
    (rate) => rate === ownRate || (!planned.includes(rate) && fitsAt(plan, rate)),
  );
  const salt = tonnesAtRates(plan, route, rates).map(({ rateGm2, tonnes }): Figure => [
    `Salt at ${rateName(rateGm2)}`,
    formatTonnes(1000 * tonnes) + loads,
  ]);
  const set: Figure[] = rateSetsOf(project).length > 1 ? [['Routes for', rateName(ownRate)]] : [];
  const holds: Figure[] = route ? [['Lorry holds', formatTonnes(weightOf(route.capacity))]] : [];
  return [...set, ...salt, ...holds];
}

/** The rates at which the plan does not serve, and which routes to use then. */
export function saltNote(plan: Plan, project: Project): string | null {
  const planned = plannedRates(plan, project);
  const sentences = ratesOf(plan, project).flatMap((rate) => {
    if (fitsAt(plan, rate)) return [];
    const instead = planned.find((other) => other >= rate);
    const remedy =
      instead === undefined
        ? 'That rate needs routes of its own.'
        : `Use the routes for ${rateName(instead)}.`;
    return `These routes do not serve at ${rateName(rate)}: a lorry would run out of salt. ${remedy}`;
  });
  const lighter = planned.filter((rate) => fitsAt(plan, rate));
  if (lighter.length > 0)
    sentences.push(`Other routes are kept for ${lighter.join(' and ')} g/m².`);
  return sentences.join(' ') || null;
}

/** The council's rates, or if it has given only one, that and the usual ones. */
function ratesOf({ spreadRateGm2 }: Plan, project: Project): number[] {
  if (!spreadRateGm2) return [];
  const sets = rateSetsOf(project).map(({ rateGm2 }) => rateGm2);
  const rates = sets.length > 1 ? sets : SPREAD_RATES_GM2;
  return distinct([spreadRateGm2, ...rates]).sort((a, b) => a - b);
}

/** The rates that other routes have been planned for. */
function plannedRates(plan: Plan, project: Project): number[] {
  return rateSetsOf(project)
    .filter(({ planId }) => planId !== null && planId !== plan.id)
    .map(({ rateGm2 }) => rateGm2)
    .filter((rate) => rate !== plan.spreadRateGm2);
}

/** Routes are driven as a set, so one lorry that runs out spoils them all. */
function fitsAt({ routes, spreadRateGm2 }: Plan, rate: number): boolean {
  const scale = rate / (spreadRateGm2 ?? rate);
  return routes.every(
    ({ peakLoad, capacity }) => weightOf(peakLoad) * scale <= limitOf(capacity, 0) + ROUNDING_KG,
  );
}
