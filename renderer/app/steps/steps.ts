import { sumBy } from '../../../shared/base/collections';
import { counted, formatDistance, formatWeight } from '../../../shared/base/units';
import { availableVehicles } from '../../../shared/model/fleet';
import { weightOf } from '../../../shared/model/loads';
import type { Printing } from '../../features/print/printing.svelte';
import { lengthOfStreets } from '../../state/chosen-streets';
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
  const { map, depots, orders, streets, settings } = project;
  const words = doc.job.words;
  const doubts =
    orders.filter(({ location }) => location === null).length +
    queries.fit.snapFaults.length +
    project.heldRows.length;
  const vehicles = project.vehicles.length;
  const offCount = vehicles - availableVehicles(project).length;
  const weight = formatWeight(sumBy(orders, (order) => weightOf(order.load)));
  const length = formatDistance(lengthOfStreets(streets), settings.units);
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
    project.job === 'deliveries'
      ? {
          name: 'work',
          title: words.WorkStep,
          summary:
            orders.length > 0
              ? `${counted(orders.length, 'order')} · ${doubts > 0 ? `${doubts} to check` : weight}`
              : '',
          isDone: orders.length > 0,
        }
      : {
          name: 'work',
          title: words.WorkStep,
          summary: streets.length > 0 ? `${length} to ${words.serve}` : '',
          isDone: streets.length > 0,
        },
    {
      name: 'plan',
      title: 'Plan',
      summary: planIsStale ? 'Out of date' : plan ? counted(plan.routes.length, words.route) : '',
      isDone: plan !== null && !planIsStale,
    },
    { name: 'print', title: 'Print', summary: printing.choiceText, isDone: false },
  ];
}
