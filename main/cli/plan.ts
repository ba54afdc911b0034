import { writeProjectFile } from '../../shared/io/projects/project-file';
import { jobOf } from '../../shared/jobs/jobs';
import type { Project } from '../../shared/model/project';
import { planInUnits } from '../../shared/model/wording';
import { dayChanges } from '../../shared/planning/days/day-changes';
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
import { movedSummary, planJson, planSummary } from './plan-output';
import { PRINT_OPTIONS, withPrintOptions } from './print-options';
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
    // Before planning, so that a wrong name costs no search.
    for (const path of [savePath, pdfPath, ...targets.map((target) => target.path)])
      if (path !== null) await checkWritable(path);
    const { map, warnings, ...input } = await planInput(given);
    const { plans } = input;
    const project = withSearch(input.project, options);
    const printed = await withPrintOptions(project, given);
    const before = plans.find(({ id }) => id === project.planId) ?? null;
    const fitsIn = given.get('fit-in');
    const job = jobOf(project);
    if (fitsIn && (!before || !job.streets))
      throw new UsageError('--fit-in needs a project file of streets that has a plan.');
    const pipeline = new PlanningPipeline(job, project, map);
    const { aims, without } = options;
    const solved = await pipeline.plan(
      { previous: before, start: fitsIn ? 'fit-in' : 'afresh', aims, without },
      inChildProcesses(options, warnings),
    );
    const plan = pipeline.withRemedies(solved, MOST_ADVISED);
    const present = pipeline.presentPlan();
    const moved = fitsIn && before ? dayChanges(before, plan) : null;

    warn([...plan.warnings, ...plan.breaches.map((breach) => breach.message)]);
    if (given.get('json'))
      printJson({ ...planJson(project, plan, present), ...(moved && { moved }) });
    else print(...planSummary(project, plan, present), ...movedSummary(project, moved));

    if (savePath !== null) {
      const bundle = {
        ...input,
        project: { ...input.project, planId: plan.id },
        plans: [...plans, plan],
      };
      await writeWhole(savePath, writeProjectFile(bundle));
    }
    const worded = planInUnits(plan, printed.settings.units);
    await writeExports(targets, printed, worded);
    if (pdfPath !== null) {
      const { renderSheets, unprintableWarnings } = await import('../../shared/sheets/render-pdf');
      warn(unprintableWarnings(printed, plan));
      await writeWhole(pdfPath, await renderSheets(job, printed, worded, pipeline.map));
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
function withSearch(project: Project, { method, aims }: CommandSearch): Project {
  const aim = aims.at(0) ?? (method === 'auto' ? project.settings.aim : 'cost');
  return { ...project, settings: { ...project.settings, method, aim } };
}
