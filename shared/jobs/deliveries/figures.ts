import { counted, formatMoney, formatShare, formatWeight } from '../../base/units';
import { stopCount } from '../../cartography/route-parts';
import { weightOf } from '../../model/loads';
import { co2OfPlan, costOfPlan, fillOfPlan, servedCount } from '../../model/plan-figures';
import type { JobFigures } from '../../sheets/figures/figure-job';
import { otherMeasureFigures } from '../../sheets/figures/measures';

export const DELIVERY_FIGURES: JobFigures = {
  work(plan, _units, heldCount) {
    const served = servedCount(plan);
    return ['Orders', `${served} of ${served + plan.unserved.length + heldCount}`];
  },
  totals: () => [],
  screenTotals(plan, { currency }) {
    const [cost, co2Kg] = [costOfPlan(plan), co2OfPlan(plan)];
    if (cost === null || co2Kg === null) return [];
    return [
      ['Cost', formatMoney(cost, currency)],
      ['CO₂', formatWeight(co2Kg)],
      ['Fill', formatShare(fillOfPlan(plan))],
    ];
  },
  ofRoute: (route, plan) => [
    ['Stops', String(stopCount(route))],
    ['Load', formatWeight(weightOf(route.peakLoad))],
    ...otherMeasureFigures(route.peakLoad, plan),
  ],
  presentRoutes: 'routes in the file',
  workDifferences(present, plan) {
    const [had, has] = [present, plan].map(servedCount);
    return had === has ? [] : [`They serve ${counted(had, 'order')}, and it serves ${has}.`];
  },
};
