import type { JobDefinition } from '../definition';
import { DELIVERY_EXPORTS } from './exports';
import { DELIVERY_FIGURES } from './figures';
import { DELIVERY_JOB } from './job';
import { DELIVERY_SHEETS } from './sheets';

export const DELIVERIES: JobDefinition = {
  ...DELIVERY_JOB,
  figures: DELIVERY_FIGURES,
  sheets: DELIVERY_SHEETS,
  exports: DELIVERY_EXPORTS,
};
