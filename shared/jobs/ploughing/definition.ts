import type { JobDefinition } from '../definition';
import { PLOUGHING_EXPORTS } from './exports';
import { PLOUGHING_FIGURES } from './figures';
import { PLOUGHING_JOB } from './job';
import { PLOUGHING_SHEETS } from './sheets';

export const PLOUGHING: JobDefinition = {
  ...PLOUGHING_JOB,
  figures: PLOUGHING_FIGURES,
  sheets: PLOUGHING_SHEETS,
  exports: PLOUGHING_EXPORTS,
};
