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
import { checkWritable, writeWhole } from '../files';
import { instanceFromFile, RULE_OPTIONS, solutionFromFile } from './benchmark-source';
import { print, printJson, warn } from './io';
import { defineCommand, JSON_OPTION } from './options/command';
import { flag, optional } from './options/option';
import { positive, TEXT } from './options/value-types';
import { search } from './search';
import { requireAuto, SEARCH_OPTIONS, searchOptions } from './search-options';

/** Kept back from the time limit for the audit and the output. */
const WIND_DOWN_MS = 30;
const WIND_DOWN_MS_PER_TASK = { nodes: 0.005, arcs: 0.06 };
const BREACHES_SHOWN = 10;

export const command = defineCommand({
  usage: ['gaps solve FILE [OPTIONS]'],
  about:
    'Solves a TSPLIB, VRPLIB, Solomon, CARP or MCGRP file. --time covers the whole run, reading included.',
  options: {
    ...RULE_OPTIONS,
    start: optional({
      placeholder: 'FILE.sol',
      type: TEXT,
      help: 'A solution for auto to improve.',
    }),
    'stop-at': optional({
      placeholder: 'COST',
      type: positive(Number.MAX_SAFE_INTEGER),
      help: 'Ends the run as soon as a solution costs no more.',
    }),
    progress: flag("Writes each better solution's time and cost to standard error."),
    out: optional({ placeholder: 'FILE.sol', type: TEXT, help: 'Writes the solution.' }),
    ...JSON_OPTION,
    ...SEARCH_OPTIONS,
  },

  async run(given) {
    const path = given.onlyFile();
    const options = searchOptions(given);
    if (given.has('start')) requireAuto('start', options.method);
    const goodEnough = given.get('stop-at') ?? -Infinity;
    const out = given.get('out');
    if (out !== null) await checkWritable(out);

    const instance = await instanceFromFile(path, given);
    const problem = inFile(path, () => leanProblem(instance));
    const startPath = given.get('start');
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
      if (given.get('progress'))
        warn([`${seconds} s: ${missing > 0 ? `${missing} left out` : `cost ${cost}`}`]);
      return missing === 0 && cost <= goodEnough;
    });

    const routes = instanceRoutes(instance, solution);
    const { cost, breaches } = auditInstance(instance, routes);
    warn([...warnings, ...firstFew(breaches, BREACHES_SHOWN, (count) => `And ${count} more.`)]);
    const text = writeSolution(routes, cost);
    if (given.get('json')) printJson({ cost, feasible: breaches.length === 0, routes });
    else print(text.trimEnd());
    if (out !== null) await writeWhole(out, text);
  },
});
