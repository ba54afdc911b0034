import StreetRules from '../../features/fleet/StreetRules.svelte';
import type { JobView } from '../common/job-view';
import { STREET_GESTURES, STREETS_TABLE, streetsStep } from '../common/street-work';
import GrittingStep from './GrittingStep.svelte';
import RateSets from './RateSets.svelte';
import { GRITTING_SCREEN_FIGURES } from './figures';
import { Snowflake } from '@lucide/svelte';

export const GRITTING_VIEW: JobView = {
  card: {
    icon: Snowflake,
    subject: 'gritting',
    description: 'Choose the streets, and get routes that treat them all within the shift.',
    sampleLabel: 'or grit its main roads',
  },
  work: streetsStep(GrittingStep),
  RouteSets: RateSets,
  fleet: {
    Rules: StreetRules,
    renewsLabel: 'Has a salt store',
    addDepotLabel: 'Depot or salt store',
  },
  tables: [STREETS_TABLE],
  gestures: STREET_GESTURES,
  figures: GRITTING_SCREEN_FIGURES,
};
