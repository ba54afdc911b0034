import StreetRules from '../../features/fleet/StreetRules.svelte';
import type { JobView } from '../common/job-view';
import { STREET_GESTURES, STREETS_TABLE, streetsStep } from '../common/street-work';
import SweepingStep from './SweepingStep.svelte';
import { SWEEPING_SCREEN_FIGURES } from './figures';
import { BrushCleaning } from '@lucide/svelte';

export const SWEEPING_VIEW: JobView = {
  card: {
    icon: BrushCleaning,
    subject: 'sweeping',
    description: 'Sweep each kerb daily, weekly or monthly, clear of parked cars.',
    sampleLabel: 'or sweep its kerbs',
  },
  work: streetsStep(SweepingStep),
  fleet: {
    Rules: StreetRules,
    renewsLabel: 'Sweepers can tip and fill here',
    addDepotLabel: 'Another depot',
  },
  tables: [STREETS_TABLE],
  gestures: STREET_GESTURES,
  figures: SWEEPING_SCREEN_FIGURES,
};
