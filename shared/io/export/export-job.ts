import type { Units } from '../../base/units';
import type { Job } from '../../model/job';
import type { TotalsColumn } from './totals-columns';

/** What is particular to a job's exported plans. */
export interface JobExports {
  /** What the driver does at its work, as "Deliver" or "Salt". */
  action: string;
  /** Its own columns in the table of totals. */
  totals(units: Units): TotalsColumn[];
}

/** What exporting needs of a job. */
export interface ExportJob extends Job {
  exports: JobExports;
}
