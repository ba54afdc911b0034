import { distinct } from '../../shared/base/collections';
import { writeProjectFile } from '../../shared/io/projects/project-file';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { presentPlan } from '../../shared/planning/advice/present-routes';
import { withAdvice } from '../../shared/planning/advice/remedies';
import { withDays } from '../../shared/planning/days/collection-days';
import { dayChanges } from '../../shared/planning/days/day-changes';
import { PlanEditor } from '../../shared/planning/editing/plan-editor';
import { CheapestSeen } from '../../shared/planning/pipeline/cheapest-seen';
import { draftOf } from '../../shared/planning/routes/draft';
import { daysByVehicle } from '../../shared/planning/problem/moving-costs';
import { Planner } from '../../shared/planning/pipeline/prepared-search';
import { writeWhole } from '../files';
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
    // Read before planning, so that a wrong name costs no search.
    const targets = given.get('export');
    const { map, warnings, ...input } = await planInput(given);
    const { plans } = input;
    const project = withSearch(input.project, options);
    const printed = await withPrintOptions(project, given);
    const before = plans.find(({ id }) => id === project.planId) ?? null;
    const fitsIn = given.get('fit-in');
    if (fitsIn && (!before || !CLI_JOBS[project.job].canFitIn))
      throw new UsageError('--fit-in needs a project file of streets that has a plan.');
    const planner = new Planner(project, map, draftOf(before, project), fitsIn);
    const keptPlan = fitsIn ? before : null;
    const solved = await solvedPlan(planner, options, keptPlan, warnings);
    const keepsDays = fitsIn || project.locks.routes.length > 0;
    const plan =
      project.job === 'deliveries'
        ? withAdvice(planner.site, solved, MOST_ADVISED)
        : withDays(solved, project.settings.collectionDays, keepsDays ? before : null);
    const present = presentPlan(new PlanEditor(planner.site));
    const moved = keptPlan && dayChanges(keptPlan, plan);

    warn([...plan.warnings, ...plan.breaches.map((breach) => breach.message)]);
    if (given.get('json')) printJson({ ...planJson(plan, present), ...(moved && { moved }) });
    else
      print(
        ...planSummary(plan, present, project.settings),
        ...movedSummary(moved, project.settings),
      );

    const savePath = given.get('save');
    if (savePath !== null) {
      const bundle = {
        ...input,
        project: { ...input.project, planId: plan.id },
        plans: [...plans, plan],
      };
      await writeWhole(savePath, writeProjectFile(bundle));
    }
    await writeExports(targets, printed, plan);
    const pdfPath = given.get('pdf');
    if (pdfPath !== null) {
      const { renderSheets, unprintableWarnings } = await import('../../shared/sheets/render-pdf');
      warn(unprintableWarnings(printed, plan));
      await writeWhole(pdfPath, await renderSheets(printed, plan, planner.map));
    }
  },
});

/** With `keptPlan`, new streets are fitted into its rounds. */
async function solvedPlan(
  planner: Planner,
  options: CommandSearch,
  keptPlan: Plan | null,
  warnings: string[],
): Promise<Plan> {
  const problem = keptPlan
    ? planner.problem(undefined, true, daysByVehicle(keptPlan))
    : planner.problem();
  if (problem.start && options.method !== 'auto')
    throw new UsageError('A project with locked stops needs --method auto.');
  const cheapest = new CheapestSeen();
  const aims = distinct([...options.aims, ...(problem.aims ?? [])]);
  const result = await search(problem, { ...options, aims }, (best) => {
    cheapest.note(best);
    return false;
  });
  return planner.finalPlan(problem, result.solution, cheapest.solution, [
    ...warnings,
    ...result.warnings,
  ]);
}

/** The command's method and aim overrule the project's, and only `auto` has aims. */
function withSearch(project: Project, { method, aims }: CommandSearch): Project {
  const aim = aims.at(0) ?? (method === 'auto' ? project.settings.aim : 'cost');
  return { ...project, settings: { ...project.settings, method, aim } };
}
