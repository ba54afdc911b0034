import { formatDistance } from '../../../shared/base/units';
import { dropTargetOfStreets } from '../../features/adjust/map-gestures';
import { streetRouteTable } from '../../features/streets/street-route-table';
import { streetTooltip } from '../../features/streets/street-tooltip';
import { streetsTable } from '../../features/streets/streets-table';
import { streetUnder } from '../../map/select-streets';
import { lengthOfStreets } from '../../state/chosen-streets';
import StreetTools from './StreetTools.svelte';
import type { DrawerTable, MapGestures, WorkStep } from './job-view';
import { ListChecks } from '@lucide/svelte';

// The parts that every job along streets has.

export function streetsStep(Body: WorkStep['Body']): WorkStep {
  return {
    Body,
    summary: ({ job, project: { streets, settings } }) =>
      streets.length > 0
        ? `${formatDistance(lengthOfStreets(streets), settings.units)} to ${job.words.serve}`
        : null,
    start: () => ({ label: 'Choose streets', icon: ListChecks }),
  };
}

export const STREETS_TABLE: DrawerTable = {
  label: 'Streets',
  shows: ({ inspected }) => inspected.streets.length > 0,
  model: (doc, selection, proposal, route) =>
    route === null
      ? streetsTable(doc, selection, proposal)
      : streetRouteTable(doc, selection, proposal, route),
};

export const STREET_GESTURES: MapGestures = {
  Tools: StreetTools,
  tooltip: (doc, pointer) => streetTooltip(streetUnder(doc, pointer), doc.plan),
  dropTarget: dropTargetOfStreets,
};
