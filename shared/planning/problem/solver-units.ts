import { NO_LIMIT } from '../../solver/model/problem';

// The solver counts tenths of a second, and thousandths of each measure of load. Amounts are rounded up and limits down,
// so that what it finds within the limits is within them in the audit too.
export const TICKS_PER_SECOND = 10;
export const STEPS_PER_LOAD_UNIT = 1000;
const SLIVER = 1e-6;

export function up(value: number): number {
  return Math.min(Math.max(Math.ceil(value - SLIVER), 0), NO_LIMIT);
}

export function down(value: number): number {
  return Math.min(Math.floor(value + SLIVER), NO_LIMIT);
}
