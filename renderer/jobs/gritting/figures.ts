import { byId } from '../../../shared/base/collections';
import {
  formatClock,
  formatDistance,
  formatDuration,
  formatShare,
  formatTonnes,
} from '../../../shared/base/units';
import type { Plan } from '../../../shared/model/plan';
import {
  deadRunningM,
  efficiencyOf,
  lastTreatedS,
  tipCount,
  tonnesAtRates,
} from '../../../shared/model/plan-figures';
import type { Project } from '../../../shared/model/project';
import { STREET_PRIORITIES } from '../../../shared/model/street-schema';
import type { Figure } from '../../../shared/sheets/figures/figure-job';
import type { ScreenFigures } from '../../features/plan/screen-figures';

export const GRITTING_SCREEN_FIGURES: ScreenFigures = {
  compared({ settings }) {
    const distance = (metres: number): string => formatDistance(metres, settings.units);
    return {
      work: [['Treated', (plan) => plan.servedM, distance]],
      others: [
        ['Dead running', deadRunningM, distance],
        ['Efficiency', efficiencyOf, formatShare],
        ['Last street done after', treatmentS, formatDuration],
      ],
    };
  },
  more: {
    summary: 'Salt at each rate, turns, cost',
    of: (plan, project) => [
      ...priorityTimes(plan, project),
      ...tonnesAtRates(plan).map(({ rateGm2, tonnes }): Figure => [
        `Salt at ${rateGm2} g/m²`,
        formatTonnes(1000 * tonnes),
      ]),
      ['Refills', String(tipCount(plan))],
    ],
  },
};

/** From the first lorry's leaving to the end of the last street. */
function treatmentS(plan: Plan): number {
  const endS = lastTreatedS(plan);
  return endS === null ? 0 : endS - Math.min(...plan.routes.map(({ startS }) => startS));
}

/** None where all roads have the same priority. */
function priorityTimes(plan: Plan, project: Project): Figure[] {
  const streets = byId(project.streets);
  const times = STREET_PRIORITIES.flatMap((priority): Figure[] => {
    const endS = lastTreatedS(plan, ({ ref }) => (streets.get(ref)?.priority ?? 1) === priority);
    return endS === null ? [] : [[`Priority ${priority} done`, formatClock(endS)]];
  });
  return times.length > 1 ? times : [];
}
