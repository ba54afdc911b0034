import { File } from '@lucide/svelte';
import type { LucideIcon } from '@lucide/svelte';
import type { JobId } from '../../../shared/jobs/jobs';
import type { Project } from '../../../shared/model/project';

/** How the home screen offers a job. */
export interface JobCard {
  id: JobId;
  icon: LucideIcon;
  /** What it plans, as it follows "Plan". */
  subject: string;
  description: string;
  /** The button that opens its sample. */
  sampleLabel: string;
}

/** A later version may have stored a project of a job that this one lacks. */
export function iconOf(cards: JobCard[], { job }: Project): LucideIcon {
  return cards.find(({ id }) => id === job)?.icon ?? File;
}
