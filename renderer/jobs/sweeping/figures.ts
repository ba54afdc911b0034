import { formatDistance, formatShare } from '../../../shared/base/units';
import { cycleFigures, overCycle } from '../../../shared/jobs/sweeping/figures';
import { efficiencyOf, tipCount } from '../../../shared/model/plan-figures';
import { lorriesNeeded } from '../../../shared/planning/days/collection-days';
import type { ScreenFigures } from '../../features/plan/screen-figures';

export const SWEEPING_SCREEN_FIGURES: ScreenFigures = {
  compared({ settings }) {
    const distance = (metres: number): string => formatDistance(metres, settings.units);
    return {
      work: [['Kerb swept', (plan) => plan.servedM, distance]],
      others: [
        ['Sweepers', lorriesNeeded, String],
        ['Driven in four weeks', (plan) => overCycle(plan, ({ distanceM }) => distanceM), distance],
        ['Tips', tipCount, String],
      ],
    };
  },
  more: {
    summary: 'Four weeks, turns, cost',
    of: (plan, { settings }) => [
      ...cycleFigures(plan, settings.units),
      ['Efficiency', formatShare(efficiencyOf(plan))],
      ['Tips', String(tipCount(plan))],
    ],
  },
};
