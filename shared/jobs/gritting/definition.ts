import type { JobDefinition } from '../definition';
import { GRITTING_EXPORTS } from './exports';
import { GRITTING_FIGURES } from './figures';
import { GRITTING_JOB } from './job';
import { GRITTING_SHEETS } from './sheets';

export const GRITTING: JobDefinition = {
  ...GRITTING_JOB,
  figures: GRITTING_FIGURES,
  sheets: GRITTING_SHEETS,
  exports: GRITTING_EXPORTS,
};
