import { vehicleColour } from '../../cartography/route-style';
import { isStale } from '../../model/input-hash';
import type { Plan } from '../../model/plan';
import type { Project } from '../../model/project';
import { heldRowsCaution, STALE_CAUTION } from '../../sheets/figures/cautions';
import { measuresInUse } from '../../sheets/figures/measures';
import type { ExportJob } from './export-job';
import type { ExportedFile, PlanWriter } from './plan-export';

/** By the ending of a file's name. An ending comes before any shorter one that it ends with. */
const WRITERS = {
  xlsx: async () => (await import('./excel')).writeExcel,
  'stops.csv': async () => (await import('./csv')).writeStopsCsv,
  'streets.csv': async () => (await import('./csv')).writeStreetsCsv,
  'reverses.csv': async () => (await import('./csv')).writeReversesCsv,
  'totals.csv': async () => (await import('./csv')).writeTotalsCsv,
  csv: async () => (await import('./csv')).writeWorkCsv,
  gpx: async () => (await import('./gpx')).writeGpx,
  kml: async () => (await import('./kml')).writeKml,
  geojson: async () => (await import('./geojson')).writeGeoJson,
  html: async () => (await import('./phone-pages')).writePhonePages,
  zip: async () => (await import('./phone-pages')).writePhoneZip,
} satisfies Record<string, () => Promise<PlanWriter>>;

export type ExportFormat = keyof typeof WRITERS;
export const EXPORT_FORMATS = Object.keys(WRITERS) as ExportFormat[];

/** `routes` are indices into the plan's. Without them, the whole plan is exported. */
export async function exportPlan(
  job: ExportJob,
  format: ExportFormat,
  project: Project,
  plan: Plan,
  routes?: number[],
): Promise<ExportedFile> {
  const write = await WRITERS[format]();
  const chosen = plan.routes.filter((_, at) => routes?.includes(at) ?? true);
  const isWhole = chosen.length === plan.routes.length;
  const heldRows = isWhole ? project.heldRows : [];
  const held = heldRowsCaution(heldRows);
  return write({
    job,
    project,
    plan: isWhole ? plan : { ...plan, routes: chosen, unserved: [] },
    heldRows,
    cautions: [...(isStale(plan, project) ? [STALE_CAUTION] : []), ...(held ? [held] : [])],
    measures: measuresInUse(plan),
    colourOf: (route) => vehicleColour(plan, plan.routes.indexOf(route)),
    breachesOf: (own) => plan.breaches.filter(({ route }) => route === plan.routes.indexOf(own)),
  });
}
