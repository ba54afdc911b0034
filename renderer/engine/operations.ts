import { sampleProject } from '../../assets/sample-town/project';
import type { ChosenRules } from '../../shared/benchmarks/formats/read-instance';
import { instanceStudy } from '../../shared/benchmarks/study/instance-study';
import { projectStudy } from '../../shared/benchmarks/study/project-study';
import type { Study, StudySummary, Verdict } from '../../shared/benchmarks/study/study';
import type { SearchOptions } from '../../shared/host/host';
import { packSolveRequest } from '../../shared/host/solve-request';
import { exportPlan } from '../../shared/io/export/export-plan';
import { isLayerName } from '../../shared/io/gis/layer-files';
import type { OpenSheet } from '../../shared/io/orders/layout';
import { openOrderFile } from '../../shared/io/orders/read-orders';
import { readSheet } from '../../shared/io/orders/read-rows';
import { readProjectFile, writeProjectFile } from '../../shared/io/projects/project-file';
import type { ColumnChoice } from '../../shared/model/order-schema';
import type { Plan } from '../../shared/model/plan';
import type { Order, Project } from '../../shared/model/project';
import { presentPlan } from '../../shared/planning/advice/present-routes';
import { withDays } from '../../shared/planning/days/collection-days';
import { PlanEditor } from '../../shared/planning/editing/plan-editor';
import { locateOrders } from '../../shared/planning/network/locate-orders';
import { RoadNetwork } from '../../shared/planning/network/road-network';
import type { Draft } from '../../shared/planning/routes/draft';
import { Planner } from '../../shared/planning/pipeline/prepared-search';
import { PlanningContext } from '../../shared/planning/tasks/planning-context';
import { applyRoadEdits } from '../../shared/roads/edits/apply-edits';
import type { RoadEdits } from '../../shared/roads/edits/road-edits';
import { cutExtract, settlementsIn } from '../../shared/roads/osm/cut';
import type { MapArea, Settlement } from '../../shared/roads/osm/cut';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { packRoadMap, unpackRoadMap } from '../../shared/roads/road-map';
import type { RoadMap } from '../../shared/roads/road-map';
import { defaultTuning } from '../../shared/solver/model/default-tuning';
import type { Problem, Solution } from '../../shared/solver/model/problem';
import type { Tuning } from '../../shared/solver/model/tuning';
import { carryStreets } from '../../shared/streets/map-streets';
import { bytesOf } from '../import/pick-file';
import { LayerOperations } from '../layers/layer-operations';
import type { packStored } from '../storage/pack-stored';
import { sketchOf } from './sketch';

export interface LabSubject extends StudySummary {
  defaults: Tuning;
}

export interface SearchStart {
  draft: Draft;
  resumes: boolean;
  /** By vehicle id. Set to fit new streets in, moving as little as possible. */
  keptDays: Map<string, number> | null;
}

export interface Sheets {
  pdf: Uint8Array;
  warnings: string[];
}

/** The heavy work, which runs in a worker. Maps come and go packed. */
export class Operations extends LayerOperations {
  readonly sampleProject = sampleProject;
  readonly readSheet = readSheet;
  readonly readProjectFile = readProjectFile;
  readonly writeProjectFile = writeProjectFile;
  readonly exportPlan = exportPlan;
  private prepared: { planner: Planner; problem: Problem } | null = null;
  private study: Study | null = null;

  constructor(private readonly onProgress: (fraction: number) => void) {
    super();
  }

  async packStored(projectId: string): ReturnType<typeof packStored> {
    return (await import('../storage/pack-stored')).packStored(projectId);
  }

  readMap(fileName: string, source: Uint8Array): Uint8Array {
    return packRoadMap(readRoadMap(fileName, source));
  }

  // A file is read here, so that a very large one is never copied between threads.
  async settlementsIn(file: File): Promise<Settlement[]> {
    return settlementsIn(file.name, await bytesOf(file));
  }

  async openOrders(file: File, companions: File[], choices: ColumnChoice[]): Promise<OpenSheet[]> {
    const limit = isLayerName(file.name) ? 'layerBytes' : 'tableBytes';
    const others = companions.map(async (own) => ({
      name: own.name,
      bytes: await bytesOf(own, limit),
    }));
    return openOrderFile(file.name, await bytesOf(file, limit), choices, await Promise.all(others));
  }

  async cutMap(file: File, area: MapArea): Promise<Uint8Array> {
    return cutExtract(file.name, await bytesOf(file), area);
  }

  /** The project's work as it lies on a new map. */
  moveToMap(
    project: Project,
    older: Uint8Array | null,
    newer: Uint8Array,
  ): Pick<Project, 'streets' | 'orders'> & { lostCount: number } {
    const { roadEdits } = project;
    const { map, unmatched } = applyRoadEdits(unpackRoadMap(newer), roadEdits);
    const { streets, lost } = carryStreets(project.streets, older && edited(older, roadEdits), map);
    const orders = this.locateOrders(project.orders, project, newer);
    return {
      streets,
      orders,
      lostCount: unmatched.length + new Set(lost.map(({ name }) => name)).size,
    };
  }

  locateOrders(
    orders: Order[],
    { addressCorrections, customers }: Project,
    map: Uint8Array | null,
  ): Order[] {
    return locateOrders(orders, addressCorrections, map && unpackRoadMap(map), customers);
  }

  /** Returns the request for the host, and keeps what `plan` needs to read its answers. */
  prepare(
    project: Project,
    map: Uint8Array | null,
    { draft, resumes, keptDays }: SearchStart,
    options: SearchOptions,
  ): Uint8Array {
    const planner = new Planner(project, map && unpackRoadMap(map), draft, keptDays !== null);
    const problem = planner.problem(this.onProgress, resumes, keptDays ?? undefined);
    this.prepared = { planner, problem };
    return packSolveRequest({
      ...options,
      problem,
      method: problem.start || problem.aims ? 'auto' : options.method,
    });
  }

  preview(solution: Solution): Plan {
    return sketchOf(this.openPrepared().planner.plan(solution));
  }

  /** The council's own routes, or null if the streets give none. */
  costPresentRoutes(project: Project, map: Uint8Array): Plan | null {
    const ground = new RoadNetwork(unpackRoadMap(map), project.roadEdits);
    const plan = presentPlan(new PlanEditor(new PlanningContext(project, ground)));
    return plan && withDays(plan, project.settings.collectionDays, plan);
  }

  finalPlan(solution: Solution, cheapest: Solution | null, warnings: string[]): Plan {
    const { planner, problem } = this.openPrepared();
    return planner.finalPlan(problem, solution, cheapest, warnings);
  }

  async renderSheets(
    project: Project,
    plan: Plan,
    map: Uint8Array | null,
    routes: number[],
  ): Promise<Sheets> {
    const { renderSheets, unprintableWarnings } = await import('../../shared/sheets/render-pdf');
    const roads = map && edited(map, project.roadEdits);
    const pdf = await renderSheets(project, plan, roads, { routes, onProgress: this.onProgress });
    return { pdf, warnings: unprintableWarnings(project, plan) };
  }

  studyInstance(fileName: string, bytes: Uint8Array, rules: ChosenRules): LabSubject {
    return this.adopt(instanceStudy(fileName, bytes, rules));
  }

  studyProject(project: Project, map: Uint8Array | null): LabSubject {
    return this.adopt(projectStudy(project, map && unpackRoadMap(map), this.onProgress));
  }

  studySample(): LabSubject {
    const { project, mapSource } = sampleProject('deliveries');
    return this.studyProject(project, mapSource && this.readMap(project.name, mapSource));
  }

  studyRequest(options: SearchOptions): Uint8Array {
    return packSolveRequest({ ...options, problem: this.openStudy().problem });
  }

  judge(solution: Solution): Verdict {
    return this.openStudy().judge(solution);
  }

  private adopt(study: Study): LabSubject {
    this.study = study;
    return { ...study.summary, defaults: defaultTuning(study.problem) };
  }

  private openPrepared(): NonNullable<Operations['prepared']> {
    if (!this.prepared) throw new Error('No problem has been prepared.');
    return this.prepared;
  }

  private openStudy(): Study {
    if (!this.study) throw new Error('The Lab has no problem open.');
    return this.study;
  }
}

function edited(map: Uint8Array, edits: RoadEdits): RoadMap {
  return applyRoadEdits(unpackRoadMap(map), edits).map;
}
