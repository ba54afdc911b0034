import { expect } from 'vitest';
import { gaps } from '../../support/programs.js';

export const QUICK = ['--iterations', '3000'];

/** The answer of a command that must succeed. */
export async function json(...args) {
  const { status, stdout, stderr } = await gaps(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
