import { byId } from '../../shared/base/collections';
import type { Patch } from '../../shared/base/patch';
import type { JobDefinition } from '../../shared/jobs/definition';
import { jobOf } from '../../shared/jobs/jobs';
import { bookedOrders } from '../../shared/model/customers';
import { patched, patchOf } from '../../shared/model/edit';
import type { Edit } from '../../shared/model/edit';
import { planInUnits } from '../../shared/model/wording';
import { vehiclesOf } from '../../shared/model/fleet';
import type { FleetVehicle } from '../../shared/model/fleet';
import { inputHash } from '../../shared/model/input-hash';
import type { Order } from '../../shared/model/order-schema';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import type { JobSettings, Settings } from '../../shared/model/settings-schema';
import { draftOf, vehicleIdOfRoute } from '../../shared/planning/routes/draft';
import type { Draft } from '../../shared/planning/routes/draft';
import { MapIndex } from '../../shared/roads/map-index';
import { unpackRoadMap } from '../../shared/roads/road-map';
import type { Attachments, ProjectStore } from '../storage/project-store';
import { describeStorageError } from '../storage/storage-error';
import { ChosenStreets } from './chosen-streets';

type WriteState = 'saved' | 'saving' | 'failed';

/** What a document needs from outside. */
export interface DocumentServices {
  store: ProjectStore;
  /** Builds a map's packed roads again, when another release stored them. */
  buildRoads: (fileName: string, source: Uint8Array) => Promise<Uint8Array>;
  /** Called if the map or the plan that the project points to cannot be read. */
  onLoadFailure: (error: unknown) => void;
}

/** For view state that must follow the document at once, before anything is drawn. */
interface DocumentObserver {
  afterChange?: () => void;
  beforePlanChange?: (next: Plan | null) => void;
}

/**
 * An open project: its data, plans, undo history and saving. It knows nothing of the window. The
 * data is replaced, never changed in place, so it can go to storage as it is.
 */
export class ProjectDocument {
  readonly store: ProjectStore;
  readonly project: Project;
  readonly job: JobDefinition;
  /** The project's map: packed for workers, and indexed for drawing. */
  readonly packedRoads: Uint8Array | null;
  readonly roads: MapIndex | null;
  readonly savedPlan: Plan | null;
  /** The best plan so far, while a search runs. It is shown, and never stored. */
  livePlan = $state.raw<Plan | null>(null);
  /** The plan on show. */
  readonly plan: Plan | null;
  readonly planIsStale: boolean;
  /** The saved plan's routes, which changes by hand start from. */
  readonly draft: Draft;
  /** By id, with what the customer book adds. */
  readonly orders: ReadonlyMap<string, Order>;
  readonly streets: ChosenStreets;
  readonly vehicles: FleetVehicle[];
  /** By route of the plan on show. Empty where the vehicle has gone. */
  readonly vehicleIds: string[];

  /** Why the last write failed. The edits stay on show, and are stored by the next write. */
  saveFailure = $state<string | null>(null);

  private current: Project;
  private writeState = $state<WriteState>('saved');
  private loadedRoads = $state.raw<Uint8Array | null>(null);
  private loadedMapId: string | null = null;
  private loadedPlan = $state.raw<Plan | null>(null);
  private undoStack = $state.raw<Patch[]>([]);
  private redoStack = $state.raw<Patch[]>([]);
  private writes: Promise<void> = Promise.resolve();
  private readonly visits: ReadonlyMap<string, unknown>;
  private readonly observers: DocumentObserver[] = [];

  private constructor(
    project: Project,
    private readonly services: DocumentServices,
  ) {
    this.store = services.store;
    this.job = jobOf(project);
    this.current = $state.raw(project);
    this.project = $derived(this.current);
    this.packedRoads = $derived(this.loadedRoads);
    this.roads = $derived(this.packedRoads && new MapIndex(unpackRoadMap(this.packedRoads)));
    const units = $derived(this.project.settings.units);
    this.savedPlan = $derived(this.loadedPlan && planInUnits(this.loadedPlan, units));
    this.plan = $derived(this.livePlan ?? this.savedPlan);
    const inputs = $derived(inputHash(this.project));
    this.planIsStale = $derived(this.plan !== null && this.plan.inputs !== inputs);
    this.draft = $derived(draftOf(this.savedPlan, this.project));
    this.orders = $derived(byId(bookedOrders(this.job, this.project)));
    // Only a change to the streets themselves indexes them again.
    const streets = $derived(this.project.streets);
    this.streets = $derived(new ChosenStreets(streets));
    this.visits = $derived(byId([...this.draft.values()].flat()));
    this.vehicles = $derived(vehiclesOf(this.project));
    this.vehicleIds = $derived(
      this.plan?.routes.map((route) => vehicleIdOfRoute(route, this.project) ?? '') ?? [],
    );
  }

  /** Opens a stored project. It opens even if its map or its plan cannot be read. */
  static async open(project: Project, services: DocumentServices): Promise<ProjectDocument> {
    const doc = new ProjectDocument(project, services);
    await doc.load(project).catch(services.onLoadFailure);
    return doc;
  }

  /** Of all that is on show: a search's routes are stored only when it ends. */
  get saveState(): WriteState | 'searching' {
    return this.livePlan && this.writeState === 'saved' ? 'searching' : this.writeState;
  }

  get canUndo(): boolean {
    return this.undoStack.length > 0;
  }

  get canRedo(): boolean {
    return this.redoStack.length > 0;
  }

  /** The only way to change the project. Each edit is saved at once, and can be undone. */
  edit(edit: Edit, attachments: Attachments = {}): Promise<void> {
    const inverse = this.apply(patchOf(this.project, edit), attachments);
    this.undoStack = [...this.undoStack, inverse];
    this.redoStack = [];
    return this.writes;
  }

  editSettings(settings: Partial<Settings>): Promise<void> {
    return this.edit({ settings: { ...this.project.settings, ...settings } });
  }

  editJobSettings(settings: JobSettings): Promise<void> {
    return this.edit({ jobSettings: { ...this.project.jobSettings, ...settings } });
  }

  undo(): void {
    const patch = this.undoStack.at(-1);
    if (!patch) return;
    this.undoStack = this.undoStack.slice(0, -1);
    this.redoStack = [...this.redoStack, this.apply(patch, {})];
  }

  redo(): void {
    const patch = this.redoStack.at(-1);
    if (!patch) return;
    this.redoStack = this.redoStack.slice(0, -1);
    this.undoStack = [...this.undoStack, this.apply(patch, {})];
  }

  /** Resolves once every edit so far is stored, and its plan and map are loaded. */
  settled(): Promise<void> {
    return this.writes;
  }

  saveAgain(): void {
    this.save(this.project, [], {});
  }

  /** Whether an id is that of an order, a street or a renewal. A break cannot be moved. */
  isMovable(id: string): boolean {
    return this.orders.has(id) || this.streets.byId.has(id) || this.visits.has(id);
  }

  observe(observer: DocumentObserver): void {
    this.observers.push(observer);
  }

  /** Every edit, undo and redo passes through here. Returns the inverse. */
  private apply(patch: Patch, attachments: Attachments): Patch {
    const { project, inverse } = patched(this.project, patch);
    this.current = project;
    for (const observer of this.observers) observer.afterChange?.();
    const attached = attachments.plans?.find(({ id }) => id === project.planId);
    if (attached) this.setPlan(attached);
    this.save(project, patch, attachments);
    return inverse;
  }

  private save(project: Project, patch: Patch, attachments: Attachments): void {
    this.writeState = 'saving';
    this.writes = this.writes.then(async () => {
      this.saveFailure = await this.store
        .save(project, patch, attachments)
        .then(() => null, describeStorageError);
      await this.load(project).catch(this.services.onLoadFailure);
      if (project === this.project)
        this.writeState = this.saveFailure === null ? 'saved' : 'failed';
    });
  }

  /** Fetches the map and the plan that a project points to, unless they are loaded already. */
  private async load({ map, planId }: Project): Promise<void> {
    if ((map?.id ?? null) !== this.loadedMapId) {
      this.loadedRoads =
        map &&
        (await this.store.roads(map.id, (source) =>
          this.services.buildRoads(map.fileName, source),
        ));
      this.loadedMapId = map?.id ?? null;
    }
    if (planId === (this.savedPlan?.id ?? null)) return;
    const plan = planId === null ? null : await this.store.plan(planId);
    if (planId === this.project.planId) this.setPlan(plan);
  }

  private setPlan(plan: Plan | null): void {
    for (const observer of this.observers) observer.beforePlanChange?.(plan);
    this.loadedPlan = plan;
  }
}
