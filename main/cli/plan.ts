import { distinct } from '../../shared/base/collections';
import { writeProjectFile } from '../../shared/io/projects/project-file';
import type { Plan } from '../../shared/model/plan';
import { SHEET_SECTIONS } from '../../shared/model/print-schema';
import type { Project } from '../../shared/model/project';
import { presentPlan } from '../../shared/planning/advice/present-routes';
import { withAdvice } from '../../shared/planning/advice/remedies';
import { withDays } from '../../shared/planning/days/collection-days';
import { dayChanges } from '../../shared/planning/days/day-changes';
import { PlanEditor } from '../../shared/planning/editing/plan-editor';
import { CheapestSeen } from '../../shared/planning/problem/cheapest-seen';
import { draftOf } from '../../shared/planning/problem/draft';
import { daysByVehicle } from '../../shared/planning/problem/moving-costs';
import { Planner } from '../../shared/planning/problem/planner';
import { writeWhole } from '../files';
import { UsageError } from './arguments';
import type { CliCommand } from './arguments';
import { exportTargets, writeExports } from './exports';
import { print, printJson, warn } from './io';
import { ORDER_USAGE } from './order-source';
import { planInput, PROJECT_OPTIONS } from './plan-options';
import { movedSummary, planJson, planSummary } from './plan-output';
import { PRINT_OPTIONS, withPrintOptions } from './print-options';
import { search, SEARCH_OPTIONS, SEARCH_USAGE, searchOptions } from './search';
import type { CommandSearch } from './search';

/** Checking remedies takes up to a second for each order. */
const MOST_ADVISED = 10;

export const command: CliCommand = {
  usage: `gaps plan PROJECT.gaps
gaps plan [--map FILE] --orders FILE.csv|xlsx --depot LAT,LON
gaps plan --service gritting|refuse --map FILE --roads primary,secondary --depot LAT,LON
gaps plan --service gritting|refuse [--map FILE] --streets FILE [--crs EPSG:N] --depot LAT,LON

Gritting:
  --rate G/M2  --deadlines 3,5  --salt-store LAT,LON[,08:00-16:00]

Refuse:
  --tip LAT,LON[,08:00-16:00]  --days N  --orders BINS.csv

A project of streets:
  --fit-in    adds its new streets to its rounds, moving as few others as it can

Vehicles:
  --vehicles N  --capacity KG  --shift 07:00-17:00
  --volume M3  --break 12:00-14:00,30  --reload MINUTES  --skills NAMES
  --laden-weight KG  --height M  --width M  --length M

Roads:
  --area LAT,LON,KM  --driving-side left|right  --u-turns avoid|allow|ban
  --speed-factor 0.9  --kerbside never|main-roads|always

${ORDER_USAGE}

Output:
  --json  --pdf FILE.pdf  --save FILE.gaps
  --paper A4|Letter  --units km|miles  --large-print  --organisation NAME  --logo FILE
  --sections ${SHEET_SECTIONS.join()}
  --export FILE.xlsx|csv|gpx|kml|geojson|html|zip    as often as needed

${SEARCH_USAGE}`,
  options: [...PROJECT_OPTIONS, ...SEARCH_OPTIONS, ...PRINT_OPTIONS, 'pdf', 'save', 'export'],
  flags: ['json', 'swap-lat-lon', 'fit-in', 'large-print'],
  repeated: ['tip', 'salt-store', 'column', 'export'],

  async run(given) {
    const options = searchOptions(given);
    const targets = exportTargets(given);
    const { map, warnings, ...input } = await planInput(given);
    const { plans } = input;
    const project = withSearch(input.project, options);
    const printed = await withPrintOptions(project, given);
    const before = plans.find(({ id }) => id === project.planId) ?? null;
    const fitsIn = given.has('fit-in');
    if (fitsIn && (!before || project.job === 'deliveries'))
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
    if (given.has('json')) printJson({ ...planJson(plan, present), ...(moved && { moved }) });
    else
      print(
        ...planSummary(plan, present, project.settings),
        ...movedSummary(moved, project.settings),
      );

    const savePath = given.text('save');
    if (savePath !== null) {
      const bundle = {
        ...input,
        project: { ...input.project, planId: plan.id },
        plans: [...plans, plan],
      };
      await writeWhole(savePath, writeProjectFile(bundle));
    }
    await writeExports(targets, printed, plan);
    const pdfPath = given.text('pdf');
    if (pdfPath !== null) {
      const { renderSheets, unprintableWarnings } = await import('../../shared/sheets/render-pdf');
      warn(unprintableWarnings(printed, plan));
      await writeWhole(pdfPath, await renderSheets(printed, plan, planner.map));
    }
  },
};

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
