import { newId } from '../../shared/base/ids';
import { jobOf } from '../../shared/jobs/jobs';
import type { JobId } from '../../shared/jobs/jobs';
import type { ProjectBundle } from '../../shared/model/bundle';
import { newDepot, newProject } from '../../shared/model/defaults';
import type { Edit } from '../../shared/model/edit';
import type { Project } from '../../shared/model/project';
import { readRoadMap } from '../../shared/roads/read-road-map';
import type { RoadMap } from '../../shared/roads/road-map';
import { deliveriesSample } from './deliveries';
import { sampleMapXml } from './files';
import { grittingSample } from './gritting';
import { DEPOT_SPOT, placeOf } from './layout';
import { ploughingSample } from './ploughing';
import { refuseSample } from './refuse';
import { sweepingSample } from './sweeping';

const MAP_NAME = 'alderwick.osm';

/** Each gives a new project its work and its fleet. The map is read only for those that ask. */
const SAMPLES: Record<JobId, (project: Project, readMap: () => RoadMap) => Edit> = {
  deliveries: deliveriesSample,
  gritting: grittingSample,
  refuse: refuseSample,
  sweeping: sweepingSample,
  ploughing: ploughingSample,
};

/** A project in the sample town that is ready to plan. */
export function sampleProject(jobId: JobId): ProjectBundle {
  const mapSource = new TextEncoder().encode(sampleMapXml());
  const blank = newProject(`Alderwick ${jobId} (sample)`, jobOf({ job: jobId }));
  const project: Project = {
    ...blank,
    map: { id: newId(), fileName: MAP_NAME, credit: 'Alderwick is an invented town' },
    depots: [newDepot(placeOf(DEPOT_SPOT))],
    settings: { ...blank.settings, searchSeconds: 3 },
  };
  const work = SAMPLES[jobId](project, () => readRoadMap(MAP_NAME, mapSource));
  return { project: { ...project, ...work }, plans: [], days: [], mapSource };
}
