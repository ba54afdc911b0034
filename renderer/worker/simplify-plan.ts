import { jobOf } from '../../shared/jobs/jobs';
import type { Plan, PlanRoute } from '../../shared/model/plan';
import { servedCount } from '../../shared/model/plan-figures';

/** A live plan with more streets than this lists only a sample of them. */
const MOST_STREETS_LISTED = 5000;
const SAMPLE_STEP = 10;

/** A live plan without the detail that is not drawn, so that it is quick to send to the window. */
export function simplifiedPlan(plan: Plan): Plan {
  if (!jobOf(plan).streets)
    return { ...plan, routes: plan.routes.map((route) => ({ ...route, stretches: [] })) };
  return servedCount(plan) > MOST_STREETS_LISTED
    ? { ...plan, routes: plan.routes.map(outline) }
    : plan;
}

/** One stretch for each run of work or of travel, and enough streets to colour and label the route by. */
function outline(route: PlanRoute): PlanRoute {
  const stretches: PlanRoute['stretches'] = [];
  for (const { isServed, lengthM, startS, lastPoint } of route.stretches) {
    const last = stretches.at(-1);
    if (last?.isServed === isServed)
      Object.assign(last, { lastPoint, lengthM: last.lengthM + lengthM });
    else stretches.push({ road: '', startsWithUTurn: false, isServed, lengthM, startS, lastPoint });
  }
  const visits = route.visits
    .filter(({ kind }, at) => kind === 'street' && at % SAMPLE_STEP === 0)
    .map((visit) => ({ ...visit, stretch: undefined }));
  return { ...route, stretches, visits };
}
