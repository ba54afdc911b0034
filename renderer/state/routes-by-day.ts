import { groupBy } from '../../shared/base/collections';
import type { Plan } from '../../shared/model/plan';

/** In the order of the days. Routes without a day come under 0. */
export function routesByDay({ routes }: Plan): [day: number, indices: number[]][] {
  return [...groupBy(routes.keys(), (index) => routes[index].day ?? 0)].sort(([a], [b]) => a - b);
}
