import type { Component } from 'svelte';
import { sumBy } from '../../shared/base/collections';
import { counted, formatDistance, formatWeight } from '../../shared/base/units';
import { availableVehicles } from '../../shared/model/fleet';
import OrdersStep from '../customers/OrdersStep.svelte';
import FleetStep from '../fleet/FleetStep.svelte';
import MapStep from '../import/MapStep.svelte';
import PlanStep from '../plan/PlanStep.svelte';
import PrintStep from '../print/PrintStep.svelte';
import StreetsStep from '../streets/StreetsStep.svelte';
import { lengthOfStreets } from '../streets/chosen-streets';
import { JOB_WORDS } from '../ui/job-words';
import type { StepName } from './open-project';
import type { Workspace } from './workspace.svelte';

export interface StepModel {
  name: StepName;
  title: string;
  summary: string;
  isDone: boolean;
  body: Component<{ workspace: Workspace }>;
}

/** The steps of the left panel, in the order of the work. */
export function stepsOf({ project, plan, planIsStale, atlas, printing }: Workspace): StepModel[] {
  const { map, depots, vehicleTypes, orders, streets, settings } = project;
  const words = JOB_WORDS[project.job];
  const doubts =
    orders.filter(({ location }) => location === null).length +
    atlas.fit.snapFaults.length +
    project.heldRows.length;
  const vehicles = sumBy(vehicleTypes, (type) => type.count);
  const offCount = vehicles - availableVehicles(project).length;
  const weight = formatWeight(sumBy(orders, (order) => order.weightKg ?? 0));
  const length = formatDistance(lengthOfStreets(streets), settings.units);
  return [
    {
      name: 'map',
      title: 'Map',
      summary: map?.fileName ?? '',
      isDone: map !== null,
      body: MapStep,
    },
    {
      name: 'fleet',
      title: 'Depot and vehicles',
      summary:
        depots.length > 0
          ? (project.job === 'refuse' ? 'Up to ' : '') +
            counted(vehicles, ...words.fleet) +
            (offCount > 0 ? `, ${offCount} off` : '')
          : 'No depot yet',
      isDone: depots.length > 0 && vehicles > 0,
      body: FleetStep,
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
          body: OrdersStep,
        }
      : {
          name: 'work',
          title: words.WorkStep,
          summary: streets.length > 0 ? `${length} to ${words.serve}` : '',
          isDone: streets.length > 0,
          body: StreetsStep,
        },
    {
      name: 'plan',
      title: 'Plan',
      summary: planIsStale ? 'Out of date' : plan ? counted(plan.routes.length, words.route) : '',
      isDone: plan !== null && !planIsStale,
      body: PlanStep,
    },
    { name: 'print', title: 'Print', summary: printing.choiceText, isDone: false, body: PrintStep },
  ];
}
