import StreetRules from '../../features/fleet/StreetRules.svelte';
import type { JobView } from '../common/job-view';
import { stopsTable } from '../common/stops-table';
import { STREET_GESTURES, STREETS_TABLE, streetsStep } from '../common/street-work';
import RefuseStep from './RefuseStep.svelte';
import { REFUSE_SCREEN_FIGURES } from './figures';
import { Recycle } from '@lucide/svelte';

export const REFUSE_VIEW: JobView = {
  card: {
    icon: Recycle,
    subject: 'refuse rounds',
    description: 'Divide the streets into even rounds and collection days, with their tips.',
    sampleLabel: 'or empty its bins',
  },
  work: streetsStep(RefuseStep),
  fleet: {
    Rules: StreetRules,
    renewsLabel: 'Lorries can tip here',
    addDepotLabel: 'Another depot',
  },
  tables: [
    STREETS_TABLE,
    {
      label: 'Bins and trade',
      isOffered: ({ orders }) => orders.length > 0,
      // A round's own table lists its bins among its streets.
      shows: ({ inspected, route }) => inspected.orders.length > 0 && route === null,
      model: stopsTable,
    },
  ],
  gestures: STREET_GESTURES,
  figures: REFUSE_SCREEN_FIGURES,
};
