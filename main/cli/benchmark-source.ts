import { ROUNDINGS } from '../../shared/benchmarks/formats/instance';
import type { Instance } from '../../shared/benchmarks/formats/instance';
import { readInstance, withRules } from '../../shared/benchmarks/formats/read-instance';
import { readSolution } from '../../shared/benchmarks/formats/solution-file';
import type { SolutionFile } from '../../shared/benchmarks/formats/solution-file';
import type { Arguments } from './arguments';
import { readInput } from './io';

const MOST_VEHICLES = 1_000_000;

/** The rules that a benchmark's file does not state. */
export const RULE_OPTIONS = ['rounding', 'vehicles'];
export const RULE_USAGE = `[--rounding ${ROUNDINGS.join('|')}] [--vehicles K]`;

export async function instanceFromFile(path: string, given: Arguments): Promise<Instance> {
  const rules = {
    rounding: given.choice('rounding', ROUNDINGS),
    vehicles: given.whole('vehicles', 1, MOST_VEHICLES),
  };
  return withRules(readInstance(path, await readInput(path, 'benchmarkBytes')), rules);
}

export async function solutionFromFile(path: string, instance: Instance): Promise<SolutionFile> {
  return readSolution(instance, path, await readInput(path, 'benchmarkBytes'));
}
