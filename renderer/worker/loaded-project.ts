import { jobOf } from '../../shared/jobs/jobs';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { PlanningPipeline } from '../../shared/planning/pipeline/planning-pipeline';
import { Geocoder } from '../../shared/roads/addresses/geocoder';
import { unpackRoadMap } from '../../shared/roads/road-map';
import type { RoadMap } from '../../shared/roads/road-map';

/** The map, the project and the plan that a worker keeps between requests. */
export class LoadedProject {
  plan: Plan | null = null;
  private map: RoadMap | null = null;
  private current: Project | null = null;
  private cachedGeocoder: Geocoder | null = null;
  private cachedPipeline: PlanningPipeline | undefined;

  openMap(packed: Uint8Array): void {
    [this.map, this.cachedPipeline] = [unpackRoadMap(packed), undefined];
  }

  setProject(project: Project): void {
    this.current = project;
  }

  get project(): Project {
    if (!this.current) throw new Error('No project is open.');
    return this.current;
  }

  get pipeline(): PlanningPipeline {
    const { project, map, cachedPipeline } = this;
    if (cachedPipeline?.project === project) return cachedPipeline;
    return (this.cachedPipeline = new PlanningPipeline(
      jobOf(project),
      project,
      map,
      cachedPipeline,
    ));
  }

  get geocoder(): Geocoder | null {
    return (this.cachedGeocoder ??= this.map && new Geocoder(this.map));
  }
}

/** For work in a worker of its own, which has nothing loaded. */
export function pipelineFor(project: Project, packed: Uint8Array | null): PlanningPipeline {
  return new PlanningPipeline(jobOf(project), project, packed && unpackRoadMap(packed));
}
