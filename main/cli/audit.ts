import { auditInstance } from '../../shared/benchmarks/audit/audit-instance';
import { UsageError } from './arguments';
import type { CliCommand } from './arguments';
import { instanceFromFile, RULE_OPTIONS, RULE_USAGE, solutionFromFile } from './benchmark-source';
import { print, printJson } from './io';

export const command: CliCommand = {
  usage: `gaps audit FILE SOLUTION.sol ${RULE_USAGE} [--json]

Works out a solution's cost from the benchmark file, and lists the rules that it breaks.`,
  options: RULE_OPTIONS,
  flags: ['json'],

  async run(given) {
    if (given.positionals.length !== 2)
      throw new UsageError('Give a benchmark file and a solution.');
    const [path, solutionPath] = given.positionals;
    const instance = await instanceFromFile(path, given);
    const { routes, statedCost } = await solutionFromFile(solutionPath, instance);
    const { cost, breaches } = auditInstance(instance, routes);
    if (given.has('json'))
      printJson({ cost, statedCost, feasible: breaches.length === 0, breaches });
    else print(`Cost ${cost}`, ...(breaches.length > 0 ? breaches : ['Every rule is kept.']));
  },
};
