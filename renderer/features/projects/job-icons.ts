import { Package, Recycle, Snowflake } from '@lucide/svelte';
import type { LucideIcon } from '@lucide/svelte';
import type { Job } from '../../../shared/model/project';

export const JOB_ICONS: Record<Job, LucideIcon> = {
  deliveries: Package,
  gritting: Snowflake,
  refuse: Recycle,
};
