import { counted } from '../../../shared/base/units';
import { availableVehicles } from '../../../shared/model/fleet';
import type { Printing } from '../../features/print/printing.svelte';
import { viewOf } from '../../jobs/job-views';
import type { ProjectDocument } from '../../state/document.svelte';
import type { StepName } from '../../state/panel-state.svelte';
import type { ProjectQueries } from '../../state/queries.svelte';

export interface StepHeading {
  name: StepName;
  title: string;
  summary: string;
  isDone: boolean;
}

/** The steps of the left panel, in the order of the work. */
export function stepsOf(
  doc: ProjectDocument,
  queries: ProjectQueries,
  printing: Printing,
): StepHeading[] {
  const { project, plan, planIsStale } = doc;
  const { map, depots } = project;
  const words = doc.job.words;
  const vehicles = project.vehicles.length;
  const offCount = vehicles - availableVehicles(project).length;
  const work = viewOf(doc).work.summary(doc, queries);
  return [
    {
      name: 'map',
      title: 'Map',
      summary: map?.fileName ?? '',
      isDone: map !== null,
    },
    {
      name: 'fleet',
      title: 'Depot and vehicles',
      summary:
        depots.length > 0
          ? (doc.job.cycleDays(project) === null ? '' : 'Up to ') +
            counted(vehicles, ...words.fleet) +
            (offCount > 0 ? `, ${offCount} off` : '')
          : 'No depot yet',
      isDone: depots.length > 0 && vehicles > 0,
    },
    { name: 'work', title: words.WorkStep, summary: work ?? '', isDone: work !== null },
    {
      name: 'plan',
      title: 'Plan',
      summary: planIsStale ? 'Out of date' : plan ? counted(plan.routes.length, words.route) : '',
      isDone: plan !== null && !planIsStale,
    },
    { name: 'print', title: 'Print', summary: printing.choiceText, isDone: false },
  ];
}
