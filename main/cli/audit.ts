import { auditInstance } from '../../shared/benchmarks/audit/audit-instance';
import { instanceFromFile, RULE_OPTIONS, solutionFromFile } from './benchmark-source';
import { print, printJson } from './io';
import { defineCommand, JSON_OPTION } from './options/command';
import { UsageError } from './options/usage-error';

export const command = defineCommand({
  usage: ['gaps audit FILE SOLUTION.sol [OPTIONS]'],
  about: "Works out a solution's cost from the benchmark file, and lists the rules that it breaks.",
  options: { ...RULE_OPTIONS, ...JSON_OPTION },

  async run(given) {
    if (given.positionals.length !== 2)
      throw new UsageError('Give a benchmark file and a solution.');
    const [path, solutionPath] = given.positionals;
    const instance = await instanceFromFile(path, given);
    const { routes, statedCost } = await solutionFromFile(solutionPath, instance);
    const { cost, breaches } = auditInstance(instance, routes);
    if (given.get('json'))
      printJson({ cost, statedCost, feasible: breaches.length === 0, breaches });
    else print(`Cost ${cost}`, ...(breaches.length > 0 ? breaches : ['Every rule is kept.']));
  },
});
