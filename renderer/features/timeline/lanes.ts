import { formatClock, formatDuration, HOUR_S } from '../../../shared/base/units';
import { amountOf, shareOfCapacity } from '../../../shared/model/loads';
import type { Load } from '../../../shared/model/loads';
import type { PlanRoute, Visit } from '../../../shared/model/plan';
import { formatWindows } from '../../../shared/model/windows';
import type { VisitStatus } from '../../state/under-way';

/** From the whole hour before the first start to the one after the last end. */
export class TimeScale {
  readonly hours: number[] = [];
  private readonly startS: number;
  private readonly spanS: number;

  constructor(routes: PlanRoute[]) {
    const first = Math.floor(Math.min(...routes.map(({ startS }) => startS)) / HOUR_S);
    const last = Math.max(
      Math.ceil(Math.max(...routes.map((route) => route.startS + route.durationS)) / HOUR_S),
      first + 1,
    );
    for (let hour = first; hour < last; hour++) this.hours.push(hour * HOUR_S);
    [this.startS, this.spanS] = [first * HOUR_S, (last - first) * HOUR_S];
  }

  /** From 0 to 100. */
  percent(timeS: number): number {
    return 100 * Math.min(Math.max((timeS - this.startS) / this.spanS, 0), 1);
  }

  /** Places an element over a period. */
  over(fromS: number, toS: number): string {
    const left = this.percent(fromS);
    return `left:${left.toFixed(2)}%;width:${(this.percent(toS) - left).toFixed(2)}%`;
  }
}

/** The outline of a route's load over time, in a box of 100 by 100 whose top is a full vehicle. */
export function loadOutline(
  { visits, startS, durationS, capacity }: PlanRoute,
  scale: TimeScale,
): string {
  const first = visits.at(0);
  if (!first || first.onBoard.length === 0) return '';
  const height = (load: Load): number => 100 - 100 * Math.min(shareOfCapacity(load, capacity), 1);
  const atStart = first.onBoard.map(
    (amount, measure) =>
      (amount ?? 0) + amountOf(first.load, measure) * (first.isCollection ? -1 : 1),
  );
  const steps = visits.map(
    (visit) =>
      `H${scale.percent(visit.endS ?? visit.startS).toFixed(2)}V${height(visit.onBoard).toFixed(0)}`,
  );
  return `M${scale.percent(startS)} 100V${height(atStart)}${steps.join('')}H${scale.percent(startS + durationS)}V100Z`;
}

/** A visit's key in the selection. All the passes of a street share one. */
export function keyOf({ kind, id, ref }: Visit): string {
  return kind === 'street' ? ref : id;
}

export function waitOf({ arrivalS, startS }: Visit): number {
  return startS - (arrivalS ?? startS);
}

export function describeVisit(visit: Visit, status?: VisitStatus): string {
  const window = formatWindows(visit.windows);
  return [
    `${formatClock(visit.startS)} ${visit.name || visit.ref}`,
    window && `window ${window}`,
    waitOf(visit) >= 60 && `after waiting ${formatDuration(waitOf(visit))}`,
    status?.toLowerCase(),
  ]
    .filter(Boolean)
    .join(', ');
}
