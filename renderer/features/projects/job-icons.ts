import { Package, Recycle, Snowflake } from '@lucide/svelte';
import type { LucideIcon } from '@lucide/svelte';

export const JOB_ICONS: Record<string, LucideIcon> = {
  deliveries: Package,
  gritting: Snowflake,
  refuse: Recycle,
};
