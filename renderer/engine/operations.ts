import { sampleProject } from '../../assets/sample-town/project';
import { readOrders } from '../../shared/formats/orders/read-orders';
import type { SearchOptions } from '../../shared/host/host';
import { packSolveRequest } from '../../shared/host/solve-request';
import { streetsOfClasses } from '../../shared/planning/map-streets';
import { Planner } from '../../shared/planning/planner';
import type { Plan } from '../../shared/project/plan';
import type { Project, Street } from '../../shared/project/project';
import { readProjectFile, writeProjectFile } from '../../shared/project/project-file';
import { readRoadMap } from '../../shared/roads/read-road-map';
import type { RoadClass } from '../../shared/roads/road-classes';
import { packRoadMap, unpackRoadMap } from '../../shared/roads/road-map';
import type { Solution } from '../../shared/solver/problem';

/** The heavy work, which runs in a worker. Maps come and go packed. */
export class Operations {
  readonly sampleProject = sampleProject;
  readonly readOrders = readOrders;
  readonly readProjectFile = readProjectFile;
  readonly writeProjectFile = writeProjectFile;
  private planner: Planner | null = null;

  constructor(private readonly onProgress: (fraction: number) => void) {}

  readMap(fileName: string, source: Uint8Array): Uint8Array {
    return packRoadMap(readRoadMap(fileName, source));
  }

  streetsOfClasses(map: Uint8Array, classes: RoadClass[]): Street[] {
    return streetsOfClasses(unpackRoadMap(map), classes);
  }

  /** Returns the request for the host, and keeps what `plan` needs to read its answers. */
  prepare(project: Project, map: Uint8Array | null, options: SearchOptions): Uint8Array {
    this.planner = new Planner(project, map && unpackRoadMap(map));
    return packSolveRequest({ ...options, problem: this.planner.problem(this.onProgress) });
  }

  plan(solution: Solution, warnings: string[]): Plan {
    if (!this.planner) throw new Error('No problem has been prepared.');
    return this.planner.plan(solution, warnings);
  }

  async renderSheets(project: Project, plan: Plan, map: Uint8Array | null): Promise<Uint8Array> {
    const { renderSheets } = await import('../../shared/sheets/render-pdf');
    return renderSheets(project, plan, map && unpackRoadMap(map));
  }
}
