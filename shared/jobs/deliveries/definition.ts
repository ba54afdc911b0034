import type { JobDefinition } from '../definition';
import { DELIVERY_JOB } from './job';

export const DELIVERIES: JobDefinition = { ...DELIVERY_JOB };
