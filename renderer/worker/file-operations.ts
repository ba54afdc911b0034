import { sampleProject } from '../../assets/sample-town/project';
import { exportPlan } from '../../shared/io/export/export-plan';
import type { ExportFormat } from '../../shared/io/export/export-plan';
import type { ExportedFile } from '../../shared/io/export/plan-export';
import { readProjectFile, writeProjectFile } from '../../shared/io/projects/project-file';
import { jobOf, JOBS } from '../../shared/jobs/jobs';
import type { ProjectBundle } from '../../shared/model/bundle';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';

/** Project files and exports. */
export const fileOperations = {
  sampleProject,
  writeProjectFile,

  readProjectFile(fileName: string, bytes: Uint8Array): ProjectBundle {
    return readProjectFile(fileName, bytes, JOBS);
  },

  exportPlan(
    format: ExportFormat,
    project: Project,
    plan: Plan,
    routes?: number[],
  ): Promise<ExportedFile> {
    return exportPlan(jobOf(project), format, project, plan, routes);
  },
};
