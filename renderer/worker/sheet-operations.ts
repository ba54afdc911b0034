import { jobOf } from '../../shared/jobs/jobs';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { pipelineFor } from './loaded-project';

export interface Sheets {
  pdf: Uint8Array;
  warnings: string[];
}

/** Drawing the sheets. The PDF library is large, so it is loaded on demand. */
export const sheetOperations = {
  async renderSheets(
    onProgress: (fraction: number) => void,
    project: Project,
    plan: Plan,
    map: Uint8Array | null,
    routes: number[],
  ): Promise<Sheets> {
    const { renderSheets, unprintableWarnings } = await import('../../shared/sheets/render-pdf');
    const roads = pipelineFor(project, map).map;
    const pdf = await renderSheets(jobOf(project), project, plan, roads, { routes, onProgress });
    return { pdf, warnings: unprintableWarnings(project, plan) };
  },
};
