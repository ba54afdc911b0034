import { counted, formatMoney, formatShare, formatWeight } from '../../base/units';
import { stopCount } from '../../cartography/route-parts';
import { leftOver } from '../../model/carry-over';
import { weightOf } from '../../model/loads';
import { co2OfPlan, costOfPlan, fillOfPlan, servedCount } from '../../model/plan-figures';
import type { JobFigures } from '../../sheets/figures/figure-job';
import { otherMeasureFigures } from '../../sheets/figures/measures';

export const DELIVERY_FIGURES: JobFigures = {
  work(plan, _units, day) {
    const routed = servedCount(plan);
    if (!day) return ['Orders', `${routed} of ${routed + plan.unserved.length}`];
    // Orders may have come or gone since the plan was made.
    const served = day.orders.length - leftOver(day, plan).length;
    return ['Orders', `${served} of ${day.orders.length + day.heldRows.length}`];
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
