import type { JobDefinition } from '../definition';
import { REFUSE_EXPORTS } from './exports';
import { REFUSE_FIGURES } from './figures';
import { REFUSE_JOB } from './job';
import { REFUSE_SHEETS } from './sheets';

export const REFUSE: JobDefinition = {
  ...REFUSE_JOB,
  figures: REFUSE_FIGURES,
  sheets: REFUSE_SHEETS,
  exports: REFUSE_EXPORTS,
};
