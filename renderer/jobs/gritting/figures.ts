import { formatDistance, formatDuration, formatShare } from '../../../shared/base/units';
import { priorityFigures } from '../../../shared/jobs/gritting/figures';
import { saltFigures, saltNote } from '../../../shared/jobs/gritting/salt-figures';
import type { Plan } from '../../../shared/model/plan';
import {
  deadRunningM,
  efficiencyOf,
  lastTreatedS,
  runOnLengthM,
  spreadCount,
  tipCount,
} from '../../../shared/model/plan-figures';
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
    note: saltNote,
    of: (plan, project) => [
      ...priorityFigures(plan, project),
      ...saltFigures(plan, project),
      ['Spreads', String(spreadCount(plan))],
      ['Gaps salted through', formatDistance(runOnLengthM(plan), project.settings.units)],
      ['Refills', String(tipCount(plan))],
    ],
  },
};

/** From the first lorry's leaving to the end of the last street. */
function treatmentS(plan: Plan): number {
  const endS = lastTreatedS(plan);
  return endS === null ? 0 : endS - Math.min(...plan.routes.map(({ startS }) => startS));
}
