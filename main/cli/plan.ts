import { writeProjectFile } from '../../shared/io/projects/project-file';
import { atRate, withPlansAt } from '../../shared/jobs/gritting/rate-sets';
import { jobOf } from '../../shared/jobs/jobs';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { planInUnits } from '../../shared/model/wording';
import { dayChanges } from '../../shared/planning/days/day-changes';
import type { PlanAim } from '../../shared/model/settings-schema';
import type { MethodName } from '../../shared/solver/model/method-names';
import { PlanningPipeline } from '../../shared/planning/pipeline/planning-pipeline';
import type { SolverTransport } from '../../shared/planning/pipeline/planning-pipeline';
import { checkWritable, writeWhole } from '../files';
import { EXPORT_OPTION, writeExports } from './exports';
import { print, printJson, warn } from './io';
import { CLI_JOBS } from './jobs/cli-jobs';
import { defineCommand, JSON_OPTION } from './options/command';
import { flag, group, optional } from './options/option';
import { UsageError } from './options/usage-error';
import { TEXT } from './options/value-types';
import { planInput, PROJECT_OPTIONS } from './plan-options';
import { setsJson, setsSummary, setsWarnings } from './plan-sets';
import type { PlannedSet } from './plan-sets';
import { PRINT_OPTIONS, withPrintOptions } from './print-options';
import { forRates, pathAtRate, RATES_OPTION } from './rate-options';
import { search } from './search';
import type { CommandSearch } from './search';
import { SEARCH_OPTIONS, searchOptions } from './search-options';

/** Checking remedies takes up to a second for each order. */
const MOST_ADVISED = 10;

export const command = defineCommand({
  usage: ['PROJECT.gaps', ...Object.values(CLI_JOBS).flatMap(({ usage }) => usage)].map(
    (line) => `gaps plan ${line} [OPTIONS]`,
  ),
  about: 'Plans a project file, or a project that the options describe.',
  options: {
    ...PROJECT_OPTIONS,
    ...group(PROJECT_OPTIONS.rate.group, RATES_OPTION),
    ...group('For a project file', {
      'fit-in': flag('Adds its new streets to its plan, moving as few others as it can.'),
    }),
    ...group('Output', {
      ...JSON_OPTION,
      pdf: optional({ placeholder: 'FILE.pdf', type: TEXT, help: 'Writes the route sheets.' }),
      save: optional({
        placeholder: 'FILE.gaps',
        type: TEXT,
        help: 'Writes the project with its plan.',
      }),
      ...EXPORT_OPTION,
    }),
    ...PRINT_OPTIONS,
    ...SEARCH_OPTIONS,
  },

  async run(given) {
    const options = searchOptions(given);
    const [savePath, pdfPath, targets] = [given.get('save'), given.get('pdf'), given.get('export')];
    const [rates, fitsIn] = [given.get('rates'), given.get('fit-in')];
    if (rates && given.has('rate')) throw new UsageError('Give --rate or --rates, not both.');
    // Without --rates there is one set of routes: the project's own.
    const sets = rates ?? [null];
    const named = (path: string, rate: number | null): string =>
      rate !== null && sets.length > 1 ? pathAtRate(path, rate) : path;
    const outputs = [pdfPath ?? [], targets.map(({ path }) => path)].flat();
    // Before planning, so that a wrong name costs no search.
    for (const path of [
      savePath,
      ...sets.flatMap((rate) => outputs.map((own) => named(own, rate))),
    ])
      if (path !== null) await checkWritable(path);
    const { map, warnings, ...input } = await planInput(given);
    const aim = given.get('aim')?.at(0);
    let stored = rates
      ? forRates(input.project, rates, given.positionals.length === 0)
      : input.project;
    const { settings, print: printing } = await withPrintOptions(
      withSearch(stored, options.method, aim),
      given,
    );
    const job = jobOf(stored);
    const projectAt = (rate: number | null): Project =>
      withSearch(rate === null ? stored : atRate(stored, rate), options.method, aim);
    const planAt = (rate: number | null): Plan | null =>
      input.plans.find(({ id }) => id === projectAt(rate).planId) ?? null;
    if (fitsIn && (!sets.every(planAt) || !job.streets))
      throw new UsageError('--fit-in needs a project file of streets that has a plan.');

    const results: PlannedSet[] = [];
    let pipeline: PlanningPipeline | undefined;
    for (const rate of sets) {
      const [project, before] = [projectAt(rate), planAt(rate)];
      pipeline = new PlanningPipeline(job, project, map, pipeline);
      const { aims, without } = options;
      const solved = await pipeline.plan(
        { previous: before, start: fitsIn ? 'fit-in' : 'afresh', aims, without },
        inChildProcesses(options, warnings),
      );
      const plan = pipeline.withRemedies(solved, MOST_ADVISED);
      const moved = fitsIn && before ? dayChanges(before, plan) : null;
      results.push({ rate, project, plan, present: pipeline.presentPlan(), moved });
      const link = { planId: plan.id };
      stored = { ...stored, ...(rate === null ? link : withPlansAt(stored, rate, link)) };
    }

    warn(setsWarnings(results));
    if (given.get('json')) printJson(setsJson(results));
    else print(...setsSummary(results));

    if (savePath !== null) {
      const plans = [...input.plans, ...results.map(({ plan }) => plan)];
      await writeWhole(savePath, writeProjectFile({ ...input, project: stored, plans }));
    }
    for (const { rate, plan } of results) {
      const printed = { ...projectAt(rate), settings, print: printing };
      const worded = planInUnits(plan, settings.units);
      const ownTargets = targets.map((target) => ({ ...target, path: named(target.path, rate) }));
      await writeExports(ownTargets, printed, worded);
      if (pdfPath === null) continue;
      const { renderSheets, unprintableWarnings } = await import('../../shared/sheets/render-pdf');
      warn(unprintableWarnings(printed, plan));
      const sheets = await renderSheets(job, printed, worded, pipeline?.map ?? null);
      await writeWhole(named(pdfPath, rate), sheets);
    }
  },
});

/** `warnings` came from reading the input, and go into the plan before the solver's. */
function inChildProcesses(options: CommandSearch, warnings: string[]): SolverTransport {
  return async ({ problem, method }, onBest) => {
    if (method !== options.method)
      throw new UsageError('A project with locked stops needs --method auto.');
    const result = await search(problem, { ...options, aims: problem.aims ?? [] }, (best) => {
      onBest(best);
      return false;
    });
    return { solution: result.solution, warnings: [...warnings, ...result.warnings] };
  };
}

/** The command's method and aim overrule the project's, and only `auto` has aims. */
function withSearch(project: Project, method: MethodName, given?: PlanAim): Project {
  const aim = given ?? (method === 'auto' ? project.settings.aim : 'cost');
  return { ...project, settings: { ...project.settings, method, aim } };
}
