import { UserError } from './user-error';

const MB = 2 ** 20;

/** The most that is read. The limits on one plan's size are in `solver/problem.ts`. */
export const LIMITS = {
  tableBytes: 50 * MB,
  benchmarkBytes: 50 * MB,
  layerBytes: 200 * MB,
  projectBytes: 1000 * MB,
  mapBytes: 2000 * MB,
  unzippedBytes: 500 * MB,
  unzippedWorkbookBytes: 200 * MB,
  unzippedProjectBytes: 1000 * MB,
  zipEntries: 10_000,
  /** Rows that are not empty, over all of a workbook's sheets. */
  rows: 100_000,
  columns: 1000,
  cells: 5_000_000,
  benchmarkLines: 1_000_000,
  features: 200_000,
  positions: 2_000_000,
  layerLengthM: 50_000_000,
  mapNodes: 10_000_000,
  nesting: 100,
};

export type SizeLimit = Extract<keyof typeof LIMITS, `${string}Bytes`>;

const FEWER_ROWS = 'Save only the rows and columns that are needed.';
const FEWER_STREETS = 'Export only the streets to be served.';
const COUNTS = {
  zipEntries: ['files in it', 'Zip only those that are needed.'],
  rows: ['rows', FEWER_ROWS],
  columns: ['columns', FEWER_ROWS],
  cells: ['cells', FEWER_ROWS],
  benchmarkLines: ['lines', 'No problem of that size can be solved.'],
  features: ['features', FEWER_STREETS],
  positions: ['positions', FEWER_STREETS],
  mapNodes: ['nodes', 'Import a part of it, or give --area on the command line.'],
};
const SIZE_REMEDIES: Record<SizeLimit, string> = {
  tableBytes: FEWER_ROWS,
  benchmarkBytes: 'No problem of that size can be solved.',
  layerBytes: FEWER_STREETS,
  projectBytes: 'Save the project with a smaller map.',
  mapBytes: 'Download a smaller region.',
  unzippedBytes: 'Save only what is needed.',
  unzippedWorkbookBytes: FEWER_ROWS,
  unzippedProjectBytes: 'Save the project with a smaller map.',
};

export function checkCount(what: keyof typeof COUNTS, count: number): void {
  if (count <= LIMITS[what]) return;
  const [things, remedy] = COUNTS[what];
  throw new UserError(`it has over ${LIMITS[what].toLocaleString('en')} ${things}. ${remedy}`);
}

export function checkBytes(what: SizeLimit, bytes: number): void {
  if (bytes <= LIMITS[what]) return;
  const verb = what.startsWith('unzipped') ? 'unpacks to' : 'is';
  const most = (LIMITS[what] / MB).toLocaleString('en');
  throw new UserError(`it ${verb} over ${most} MB. ${SIZE_REMEDIES[what]}`);
}
