import type { JobDefinition } from '../definition';
import { GRITTING_JOB } from './job';

export const GRITTING: JobDefinition = { ...GRITTING_JOB };
