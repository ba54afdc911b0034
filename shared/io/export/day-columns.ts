import type { PlanRoute } from '../../model/plan';
import { dayName } from '../../planning/days/collection-days';
import { PLANNED_DAY } from './data-table';
import type { ExportColumn } from './data-table';
import type { Subject } from './plan-export';

/** The name of each row's collection day, if the job has such days. */
export function plannedDayColumns<Item>(
  { job, project }: Subject,
  routeOf: (item: Item) => PlanRoute | undefined,
): ExportColumn<Item>[] {
  const dayCount = job.cycleDays(project);
  if (dayCount === null) return [];
  const nameOf = (item: Item): string | null => {
    const { day, frequency } = routeOf(item) ?? {};
    return day === undefined ? null : dayName(day, dayCount, frequency);
  };
  return [[PLANNED_DAY, nameOf]];
}
