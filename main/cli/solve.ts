import { firstFew } from '../../shared/base/collections';
import { inFile } from '../../shared/base/user-error';
import { auditInstance } from '../../shared/benchmarks/audit/audit-instance';
import { writeSolution } from '../../shared/benchmarks/formats/solution-file';
import {
  costUnitsOf,
  instanceRoutes,
  leanProblem,
  solverRoutes,
} from '../../shared/benchmarks/problems/instance-problem';
import { writeWhole } from '../files';
import type { CliCommand } from './arguments';
import { instanceFromFile, RULE_OPTIONS, RULE_USAGE, solutionFromFile } from './benchmark-source';
import { print, printJson, warn } from './io';
import { search, SEARCH_OPTIONS, SEARCH_USAGE, searchOptions } from './search';

/** Kept back from the time limit for the audit and the output. */
const WIND_DOWN_MS = 30;
const WIND_DOWN_MS_PER_TASK = { nodes: 0.005, arcs: 0.06 };
const BREACHES_SHOWN = 10;

export const command: CliCommand = {
  usage: `gaps solve FILE ${RULE_USAGE} [--out FILE.sol] [--json]

Solves a TSPLIB, VRPLIB, Solomon, CARP or MCGRP file. --time covers the whole run, reading included.
--start FILE.sol improves an existing solution.
--stop-at COST ends the run as soon as a solution costs no more than that.
--progress writes each better solution's time and cost to standard error.

${SEARCH_USAGE}`,
  options: [...RULE_OPTIONS, 'out', 'stop-at', 'start', ...SEARCH_OPTIONS],
  flags: ['json', 'progress'],

  async run(given) {
    const path = given.onlyFile();
    const options = searchOptions(given);
    const goodEnough = given.positive('stop-at', Number.MAX_SAFE_INTEGER) ?? -Infinity;

    const instance = await instanceFromFile(path, given);
    const problem = inFile(path, () => leanProblem(instance));
    const startPath = given.text('start');
    if (startPath !== null) {
      const { routes } = await solutionFromFile(startPath, instance);
      problem.start = inFile(startPath, () => solverRoutes(instance, routes));
    }
    const units = costUnitsOf(instance);
    if (options.timeLimitMs !== null) {
      const windDown = WIND_DOWN_MS + WIND_DOWN_MS_PER_TASK[instance.kind] * problem.taskCount;
      options.timeLimitMs = Math.max(options.timeLimitMs - performance.now() - windDown, 0);
    }
    const { solution, warnings } = await search(problem, options, (best) => {
      const missing = best.unserved.filter(
        (task) => !Number.isFinite(problem.prize?.[task]),
      ).length;
      const cost = (best.cost + best.skipCost) / units;
      const seconds = (performance.now() / 1000).toFixed(2);
      if (given.has('progress'))
        warn([`${seconds} s: ${missing > 0 ? `${missing} left out` : `cost ${cost}`}`]);
      return missing === 0 && cost <= goodEnough;
    });

    const routes = instanceRoutes(instance, solution);
    const { cost, breaches } = auditInstance(instance, routes);
    warn([...warnings, ...firstFew(breaches, BREACHES_SHOWN, (count) => `And ${count} more.`)]);
    const text = writeSolution(routes, cost);
    if (given.has('json')) printJson({ cost, feasible: breaches.length === 0, routes });
    else print(text.trimEnd());
    const out = given.text('out');
    if (out !== null) await writeWhole(out, text);
  },
};
