import { Planner } from '../../shared/planning/planner';
import { writeProjectFile } from '../../shared/project/project-file';
import { writeWhole } from '../files';
import type { Command } from './arguments';
import { print, printJson, warn } from './io';
import { planInput, PROJECT_OPTIONS } from './plan-options';
import { planJson, planSummary } from './plan-output';
import { search, SEARCH_OPTIONS, SEARCH_USAGE, searchOptions } from './search';

export const command: Command = {
  usage: `gaps plan PROJECT.gaps
gaps plan [--map FILE] --orders FILE.csv --depot LAT,LON
gaps plan --map FILE --service gritting --roads primary,secondary --depot LAT,LON

Vehicles:
  --vehicles N  --capacity KG  --shift 07:00-17:00
  --laden-weight KG  --height M  --width M  --length M

Roads:
  --area LAT,LON,KM  --driving-side left|right  --u-turns avoid|allow|ban
  --speed-factor 0.9  --kerbside never|main-roads|always

Output:
  --json  --pdf FILE.pdf  --save FILE.gaps

${SEARCH_USAGE}`,
  options: [...PROJECT_OPTIONS, ...SEARCH_OPTIONS, 'pdf', 'save'],
  flags: ['json'],

  async run(given) {
    const options = searchOptions(given);
    const { project, plans, map, mapSource, warnings } = await planInput(given);
    const planner = new Planner(project, map);
    const result = await search(planner.problem(), options);
    const plan = planner.plan(result.solution, [...warnings, ...result.warnings]);

    warn([...plan.warnings, ...plan.breaches.map((breach) => breach.message)]);
    if (given.has('json')) printJson(planJson(plan));
    else print(...planSummary(plan, project.settings.units));

    const savePath = given.text('save');
    if (savePath !== null) {
      const bundle = {
        project: { ...project, planId: plan.id },
        plans: [...plans, plan],
        mapSource,
      };
      await writeWhole(savePath, writeProjectFile(bundle));
    }
    const pdfPath = given.text('pdf');
    if (pdfPath !== null) {
      const { renderSheets } = await import('../../shared/sheets/render-pdf');
      await writeWhole(pdfPath, await renderSheets(project, plan, planner.map));
    }
  },
};
