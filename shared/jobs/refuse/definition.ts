import type { JobDefinition } from '../definition';
import { REFUSE_JOB } from './job';

export const REFUSE: JobDefinition = { ...REFUSE_JOB };
