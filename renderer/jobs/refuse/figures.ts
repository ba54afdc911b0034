import { sumBy } from '../../../shared/base/collections';
import { formatCount, formatShare } from '../../../shared/base/units';
import type { Plan } from '../../../shared/model/plan';
import { efficiencyOf, propertyCount, tipCount } from '../../../shared/model/plan-figures';
import { lorriesNeeded } from '../../../shared/planning/days/collection-days';
import type { ComparedFigure, ScreenFigures } from '../../features/plan/screen-figures';

const PROPERTIES: ComparedFigure = ['Properties', propertyCount, formatCount];

export const REFUSE_SCREEN_FIGURES: ScreenFigures = {
  compared: ({ orders }) => ({
    work: orders.length > 0 ? [PROPERTIES, ['Bins and trade', binCount, String]] : [PROPERTIES],
    others: [
      ['Lorries a day', lorriesNeeded, String],
      ['Tips', tipCount, String],
      ['U-turns', (plan) => sumBy(plan.routes, ({ uTurnCount = 0 }) => uTurnCount), formatCount],
    ],
  }),
  more: {
    summary: 'Evenness, turns, cost',
    of: (plan) => [['Efficiency', formatShare(efficiencyOf(plan))]],
  },
};

function binCount({ routes }: Plan): number {
  return sumBy(routes, ({ visits }) => visits.filter(({ kind }) => kind === 'order').length);
}
