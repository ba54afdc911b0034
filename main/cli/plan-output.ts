import type { Plan } from '../../shared/project/plan';
import { stopCount, unservedGroups } from '../../shared/sheets/route-parts';
import { planTotals } from '../../shared/sheets/summary-sheet';
import { counted, formatClock, formatDistance, formatWeight } from '../../shared/units';
import type { Units } from '../../shared/units';

export function rounded(value: number, places: number): number {
  return Number(value.toFixed(places));
}

/** The public shape, which scripts rely on: add to it, but never rename or remove. */
export function planJson(plan: Plan): object {
  return {
    distanceM: rounded(plan.distanceM, 1),
    durationS: rounded(plan.durationS, 1),
    servedM: rounded(plan.servedM, 1),
    routes: plan.routes.map((route) => ({
      vehicle: route.vehicle,
      distanceM: rounded(route.distanceM, 1),
      durationS: rounded(route.durationS, 1),
      startS: rounded(route.startS, 1),
      visits: route.visits.map(({ kind, ref, name, lat, lon, startS, quantityKg }) => ({
        ...{ kind, ref, name, lat, lon },
        startS: rounded(startS, 1),
        quantityKg: rounded(quantityKg, 3),
      })),
      path: route.path,
    })),
    unserved: plan.unserved.map(({ ref, name, reason, message }) => ({
      ref,
      name,
      reason,
      message,
    })),
    breaches: plan.breaches.map(({ rule, message }) => ({ rule, message })),
    warnings: plan.warnings,
  };
}

export function planSummary(plan: Plan, units: Units): string[] {
  const nameWidth = Math.max(0, ...plan.routes.map((route) => route.vehicle.length));
  const routes = plan.routes.map((route) => {
    const cells = [
      plan.job === 'gritting'
        ? `${formatDistance(route.servedM, units)} treated`
        : counted(stopCount(route), 'stop'),
      formatWeight(route.loadKg),
      formatDistance(route.distanceM, units),
      `${formatClock(route.startS)} to ${formatClock(route.startS + route.durationS)}`,
    ];
    return route.vehicle.padEnd(nameWidth) + cells.map((cell) => `  ${cell}`.padStart(17)).join('');
  });
  const totals = planTotals(plan, units).map(([label, value]) => `${label}: ${value}`);
  const unserved = unservedGroups(plan).map(({ title, message }) => `  ${title}: ${message}`);
  return [
    ...routes,
    '',
    totals.join('. '),
    ...(unserved.length > 0 ? ['', 'Not served:', ...unserved] : []),
  ];
}
