import { ROUNDINGS } from '../../shared/benchmarks/formats/instance';
import type { Instance } from '../../shared/benchmarks/formats/instance';
import { readInstance, withRules } from '../../shared/benchmarks/formats/read-instance';
import { readSolution } from '../../shared/benchmarks/formats/solution-file';
import type { SolutionFile } from '../../shared/benchmarks/formats/solution-file';
import { readInput } from './io';
import type { ArgumentsOf } from './options/arguments';
import { optional } from './options/option';
import { oneOf, whole } from './options/value-types';

const MOST_VEHICLES = 1_000_000;

/** The rules that a benchmark's file does not state. */
export const RULE_OPTIONS = {
  rounding: optional({
    placeholder: 'RULE',
    type: oneOf(ROUNDINGS),
    help: 'How EUC_2D distances are rounded.',
    byDefault: 'milli for MDVRPTW, exact for HFVRP, else dimacs with time windows and nint without',
  }),
  vehicles: optional({
    placeholder: 'K',
    type: whole(1, MOST_VEHICLES),
    help: 'The most vehicles that may be used.',
    byDefault: "the file's limit, if it has one",
  }),
};

export async function instanceFromFile(
  path: string,
  given: ArgumentsOf<typeof RULE_OPTIONS>,
): Promise<Instance> {
  const rules = { rounding: given.get('rounding'), vehicles: given.get('vehicles') };
  return withRules(readInstance(path, await readInput(path, 'benchmarkBytes')), rules);
}

export async function solutionFromFile(path: string, instance: Instance): Promise<SolutionFile> {
  return readSolution(instance, path, await readInput(path, 'benchmarkBytes'));
}
