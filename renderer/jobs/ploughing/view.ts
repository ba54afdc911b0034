import StreetRules from '../../features/fleet/StreetRules.svelte';
import type { JobView } from '../common/job-view';
import { STREET_GESTURES, STREETS_TABLE, streetsStep } from '../common/street-work';
import PloughingStep from './PloughingStep.svelte';
import { PLOUGHING_SCREEN_FIGURES } from './figures';
import { Shovel } from '@lucide/svelte';

export const PLOUGHING_VIEW: JobView = {
  card: {
    icon: Shovel,
    subject: 'ploughing',
    description: 'Clear every lane of snow, with the priority roads first.',
    sampleLabel: 'or clear its snow',
  },
  work: streetsStep(PloughingStep),
  fleet: {
    Rules: StreetRules,
    renewsLabel: null,
    addDepotLabel: 'Another depot',
  },
  tables: [STREETS_TABLE],
  gestures: STREET_GESTURES,
  figures: PLOUGHING_SCREEN_FIGURES,
};
