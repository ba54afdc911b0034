import { basename } from 'node:path';
import { EXPORT_FORMATS, exportPlan } from '../../shared/io/export/export-plan';
import type { ExportFormat } from '../../shared/io/export/export-plan';
import { jobOf } from '../../shared/jobs/jobs';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { writeWhole } from '../files';
import { warn } from './io';
import { repeated } from './options/option';

interface ExportTarget {
  path: string;
  format: ExportFormat;
}

const ENDINGS = '.xlsx, .csv, .gpx, .kml, .geojson, .html or .zip';

export const EXPORT_OPTION = {
  export: repeated({
    placeholder: 'FILE',
    type: { expected: `a file ending in ${ENDINGS}`, parse: parseTarget },
    help: `Writes the plan as ${ENDINGS}.`,
  }),
};

function parseTarget(path: string): ExportTarget | null {
  // "totals.csv", "plan.totals.csv" and "plan-totals.csv" are all the totals.
  const name = `.${basename(path).toLowerCase()}`.replace(/[-_ ]/g, '.');
  const format = path.includes('.') && EXPORT_FORMATS.find((own) => name.endsWith(`.${own}`));
  return format ? { path, format } : null;
}

export async function writeExports(
  targets: ExportTarget[],
  project: Project,
  plan: Plan,
): Promise<void> {
  for (const { path, format } of targets) {
    const { extension, bytes } = await exportPlan(jobOf(project), format, project, plan);
    const isAsNamed = format.endsWith(extension);
    await writeWhole(isAsNamed ? path : `${path}.${extension}`, bytes);
    if (!isAsNamed)
      warn([`Each route has a page of its own, so they are in ${path}.${extension}.`]);
  }
}
