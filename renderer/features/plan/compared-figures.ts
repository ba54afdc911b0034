import { largest } from '../../../shared/base/collections';
import { formatDistance, formatDuration, formatMoney } from '../../../shared/base/units';
import { costOfPlan } from '../../../shared/model/plan-figures';
import type { ProjectDocument } from '../../state/document.svelte';
import type { ComparedFigure, ScreenFigures } from './screen-figures';

export function comparedFigures(
  { job, project }: ProjectDocument,
  figures: ScreenFigures,
): ComparedFigure[] {
  const { units, currency } = project.settings;
  const { work, others } = figures.compared(project);
  return [
    [job.words.Routes, (plan) => plan.routes.length, String],
    ...work,
    ['Broken rules', (plan) => plan.breaches.length, String],
    ['Distance', (plan) => plan.distanceM, (metres) => formatDistance(metres, units)],
    ['Total time', (plan) => plan.durationS, formatDuration],
    [
      `Longest ${job.words.route}`,
      (plan) => largest(plan.routes.map(({ durationS }) => durationS)),
      formatDuration,
    ],
    ['Cost', (plan) => costOfPlan(plan) ?? 0, (amount) => formatMoney(amount, currency)],
    ...others,
  ];
}
