import { expect } from 'vitest';
import { vrplibText } from '../../support/instances.js';
import { gaps } from '../../support/programs.js';

export const TWO_CUSTOMERS = vrplibText(
  [
    [1, 1, 6],
    [6, 8, 6],
  ],
  10,
);
export const QUICK = ['--iterations', '3000'];

/** The answer of a command that must succeed. */
export async function json(...args) {
  const { status, stdout, stderr } = await gaps(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
