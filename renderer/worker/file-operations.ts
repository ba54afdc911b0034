import { sampleProject } from '../../assets/sample-town/project';
import { exportPlan } from '../../shared/io/export/export-plan';
import { readProjectFile, writeProjectFile } from '../../shared/io/projects/project-file';

/** Project files and exports. */
export const fileOperations = {
  sampleProject,
  readProjectFile,
  writeProjectFile,
  exportPlan,
};
