import type { JobDefinition } from '../definition';
import { SWEEPING_EXPORTS } from './exports';
import { SWEEPING_FIGURES } from './figures';
import { SWEEPING_JOB } from './job';
import { SWEEPING_SHEETS } from './sheets';

export const SWEEPING: JobDefinition = {
  ...SWEEPING_JOB,
  figures: SWEEPING_FIGURES,
  sheets: SWEEPING_SHEETS,
  exports: SWEEPING_EXPORTS,
};
