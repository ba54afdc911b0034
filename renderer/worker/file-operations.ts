import { sampleProject } from '../../assets/sample-town/project';
import { exportPlan } from '../../shared/io/export/export-plan';
import { readProjectFile, writeProjectFile } from '../../shared/io/projects/project-file';
import type { packStored } from '../storage/pack-stored';

/** Project files, backups and exports. */
export const fileOperations = {
  sampleProject,
  readProjectFile,
  writeProjectFile,
  exportPlan,

  async packStored(projectId: string): ReturnType<typeof packStored> {
    return (await import('../storage/pack-stored')).packStored(projectId);
  },
};
