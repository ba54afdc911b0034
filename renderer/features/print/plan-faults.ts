import { isStale } from '../../../shared/model/input-hash';
import type { PrintRequest } from './printing.svelte';

const BREACHES_SHOWN = 4;

/** What should be known before the chosen routes are handed to drivers. */
export function faultsOf({ project, plan, routes }: PrintRequest): string[] {
  const broken = plan.breaches
    .filter(({ route }) => route === null || routes.includes(route))
    .map(({ message }) => `A rule is broken: ${message}`);
  const hiddenCount = broken.length - BREACHES_SHOWN;
  return [
    ...(isStale(plan, project)
      ? ['The plan is out of date: the project has changed since it was made.']
      : []),
    ...broken.slice(0, BREACHES_SHOWN),
    ...(hiddenCount > 0 ? [`And ${hiddenCount} more, marked in the table.`] : []),
  ];
}
