import { LIMITS } from '../base/limits';

// Both hosts refuse a message that is larger.

/** Two matrices of the largest problem, with a little to spare. */
export const MAX_SOLVE_BYTES = 1_900_000_000;
export const MAX_FILE_BYTES = LIMITS.projectBytes;
export const MAX_NAME_LENGTH = 255;
/** Of one backup: a century of days, each with twenty plans. */
export const MAX_PARTS = 800_000;
