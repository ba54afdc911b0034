import { sumBy } from '../../shared/base/collections';
import { counted, formatClock, formatDistance, formatWeight } from '../../shared/base/units';
import { stopCount, unservedGroups } from '../../shared/cartography/route-parts';
import { jobOf } from '../../shared/jobs/jobs';
import { driverNameOf } from '../../shared/model/drivers';
import { hasLoad } from '../../shared/model/job';
import { amountOf, weightOf } from '../../shared/model/loads';
import type { Plan } from '../../shared/model/plan';
import {
  co2OfPlan,
  costOfPlan,
  deadRunningM,
  totalWeightKg,
} from '../../shared/model/plan-figures';
import type { Project } from '../../shared/model/project';
import { routeDayName } from '../../shared/planning/days/collection-days';
import { changedDayNames } from '../../shared/planning/days/day-changes';
import type { DayChange } from '../../shared/planning/days/day-changes';
import { daysOf } from '../../shared/planning/days/frequency-days';
import { measuresInUse } from '../../shared/sheets/figures/measures';
import { costOfAim, savingOver, yardstickSentence } from '../../shared/sheets/figures/comparisons';
import { planTotals } from '../../shared/sheets/figures/headline-figures';

const CELL_WIDTH = 17;
/** Of "Wednesday, week 1". */
const DAY_WIDTH = 17;

export function rounded(value: number, places: number): number {
  return Number(value.toFixed(places));
}

/** The public shape, which scripts rely on: add to it, but never rename or remove. */
export function planJson(project: Project, plan: Plan, present: Plan | null): object {
  const ownMeasures = measuresInUse(plan).filter(({ id }) =>
    jobOf(plan).defaults.measures?.some((own) => own.id === id),
  );
  return {
    ...totalsJson(plan),
    servedM: rounded(plan.servedM, 1),
    ...(jobOf(plan).streets && { deadRunningM: rounded(deadRunningM(plan), 1) }),
    ...(plan.yardsticks && {
      deadRunningBoundM: rounded(plan.yardsticks.leastDeadM, 1),
      pathScanning: plan.yardsticks.pathScanning && {
        deadRunningM: rounded(plan.yardsticks.pathScanning.deadM, 1),
        servedM: rounded(plan.yardsticks.pathScanning.servedM, 1),
      },
    }),
    routes: plan.routes.map((route) => ({
      vehicle: route.vehicle,
      driver: driverNameOf(project, route.vehicleId) || null,
      distanceM: rounded(route.distanceM, 1),
      durationS: rounded(route.durationS, 1),
      startS: rounded(route.startS, 1),
      servedM: rounded(route.servedM, 1),
      day: route.day,
      ...(plan.cycleDays && { frequency: route.frequency, days: daysOf(route, plan.cycleDays) }),
      uTurns: route.uTurnCount,
      deadEnds: route.deadEndCount,
      visits: route.visits.map(
        ({
          kind,
          ref,
          name,
          lat,
          lon,
          startS,
          load,
          kerb,
          priority,
          properties,
          isEstimate,
          parking,
          close,
          stretch = 0,
        }) => ({
          kind,
          ref,
          name,
          lat,
          lon,
          startS: rounded(startS, 1),
          quantityKg: rounded(weightOf(load), 3),
          ...(ownMeasures.length > 0 && {
            amounts: Object.fromEntries(
              ownMeasures.map(({ id, index }) => [id, rounded(amountOf(load, index), 3)]),
            ),
          }),
          side: kerb,
          priority,
          ...(properties !== undefined && {
            properties: rounded(properties, 1),
            isEstimate,
          }),
          ...(kind === 'order' && { pathIndex: route.stretches[stretch - 1]?.lastPoint ?? 0 }),
          ...(close && { close: { ...close, lengthM: rounded(close.lengthM, 1) } }),
          ...(parking && { parking: { ...parking, walkM: rounded(parking.walkM, 1) } }),
        }),
      ),
      path: route.path,
    })),
    unserved: plan.unserved.map(({ ref, name, reason, message, remedies }) => ({
      ref,
      name,
      reason,
      message,
      remedies,
    })),
    breaches: plan.breaches.map(({ rule, message }) => ({ rule, message })),
    warnings: plan.warnings,
    ...(plan.cheapest && {
      cheapest: {
        cost: rounded(plan.cheapest.cost, 2),
        distanceM: rounded(plan.cheapest.distanceM, 1),
      },
    }),
    ...(present && {
      present: {
        ...totalsJson(present),
        servedM: rounded(present.servedM, 1),
        routeCount: present.routes.length,
        breachCount: present.breaches.length,
      },
    }),
  };
}

function totalsJson(plan: Plan): object {
  return {
    distanceM: rounded(plan.distanceM, 1),
    durationS: rounded(plan.durationS, 1),
    cost: rounded(costOfPlan(plan) ?? 0, 2),
    co2Kg: rounded(co2OfPlan(plan) ?? 0, 1),
  };
}

export function planSummary(project: Project, plan: Plan, present: Plan | null): string[] {
  const [job, { settings }] = [jobOf(project), project];
  const { units } = settings;
  const nameWidth = Math.max(0, ...plan.routes.map((route) => route.vehicle.length));
  const routes = plan.routes.map((route) => {
    const cells = [
      ...(route.day === undefined
        ? []
        : [routeDayName(job, project, route).padStart(route.frequency ? DAY_WIDTH : 0)]),
      job.streets
        ? `${formatDistance(route.servedM, units)} served`
        : counted(stopCount(route), 'stop'),
      ...(hasLoad(job)
        ? [formatWeight(job.streets ? totalWeightKg(route) : weightOf(route.peakLoad))]
        : []),
      formatDistance(route.distanceM, units),
      `${formatClock(route.startS)} to ${formatClock(route.startS + route.durationS)}`,
    ];
    return (
      route.vehicle.padEnd(nameWidth) +
      cells.map((cell) => `  ${cell}`.padStart(CELL_WIDTH)).join('')
    );
  });
  const totals = planTotals(job, plan, units, project).map(
    ([label, value]) => `${label}: ${value}`,
  );
  const unserved = unservedGroups(plan).flatMap(({ title, message, items }) => [
    `  ${title}: ${message}`,
    ...items[0].remedies.map((remedy) => `    To serve it: ${remedy}.`),
  ]);
  return [
    ...routes,
    '',
    totals.join('. '),
    ...[
      costOfAim(job, plan, settings),
      yardstickSentence(plan, units),
      present && savingOver(job, present, plan, settings),
    ].filter((line) => line !== null),
    ...(unserved.length > 0 ? ['', 'Not served:', ...unserved] : []),
  ];
}

export function movedSummary(project: Project, moved: DayChange[] | null): string[] {
  if (!moved) return [];
  const job = jobOf(project);
  const dayCount = job.cycleDays(project) ?? 0;
  const count = job.streets?.servesProperties
    ? counted(Math.round(sumBy(moved, ({ properties }) => properties)), 'household')
    : counted(moved.length, 'street');
  return [
    '',
    `Moved to another day: ${count}.`,
    ...moved.map((change) => `  ${change.name}: ${changedDayNames(change, dayCount).join(' to ')}`),
  ];
}
