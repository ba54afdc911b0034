import { byId } from '../../shared/base/collections';
import type { LonLat } from '../../shared/geometry/geo';
import { bookedOrders } from '../../shared/model/customers';
import { applyEdit } from '../../shared/model/edit';
import type { Edit } from '../../shared/model/edit';
import { fingerprint } from '../../shared/model/fingerprint';
import { vehiclesOf } from '../../shared/model/fleet';
import type { FleetVehicle } from '../../shared/model/fleet';
import type { Plan } from '../../shared/model/plan';
import type { Order, Project, Settings } from '../../shared/model/project';
import { missingForPlan } from '../../shared/model/work';
import { draftOf, vehicleIdOfRoute } from '../../shared/planning/routes/draft';
import type { Draft } from '../../shared/planning/routes/draft';
import { MapIndex } from '../../shared/roads/map-index';
import { unpackRoadMap } from '../../shared/roads/road-map';
import { Proposal } from '../adjust/proposal.svelte';
import { Engine } from '../engine/engine';
import type { OrderImport } from '../import/order-import.svelte';
import type { LoosePin, MapTool } from '../map/map-tool';
import { Printing } from '../print/printing.svelte';
import { Atlas } from '../roads/atlas.svelte';
import { RoadEditor } from '../roads/road-editor.svelte';
import type { Attachments, ProjectStore } from '../storage/project-store';
import { describeStorageError } from '../storage/storage-error';
import { ChosenStreets } from '../streets/chosen-streets';
import type { ColourBy } from '../streets/colourings';
import { activity } from '../ui/activity.svelte';
import { inspectedIn } from './inspected';
import type { Inspected } from './inspected';
import type { OpenProject, StepName } from './open-project';
import { NOTHING_SELECTED } from './selection';

const STEP_FOR_MISSING = { map: 'map', depot: 'fleet', vehicles: 'fleet', work: 'work' } as const;

/** An open project. Its data is replaced, never changed in place, so it can go to storage as it is. */
export class Workspace implements OpenProject {
  project: Project;
  /** The project's map: packed for workers, and indexed for drawing. */
  packedRoads = $state.raw<Uint8Array | null>(null);
  readonly roads = $derived(this.packedRoads && new MapIndex(unpackRoadMap(this.packedRoads)));
  savedPlan = $state.raw<Plan | null>(null);
  /** The best so far, while the search runs. */
  livePlan = $state.raw<Plan | null>(null);
  readonly plan = $derived(this.livePlan ?? this.savedPlan);
  readonly planIsStale: boolean;
  /** The saved plan's routes, as hand changes start from them. */
  readonly draft: Draft;
  /** By id, with what the customer book adds. */
  readonly orders: ReadonlyMap<string, Order>;
  readonly streets: ChosenStreets;
  readonly vehicles: FleetVehicle[];
  /** By route of the plan on show. Empty where the vehicle has gone. */
  readonly vehicleIds: string[];
  readonly inspected: Inspected;
  saveState = $state<'saved' | 'saving' | 'failed'>('saved');
  /** Why the last write failed. The edits stay on show, and go with the next write. */
  saveFailure = $state<string | null>(null);
  undoStack = $state.raw<Edit[]>([]);
  redoStack = $state.raw<Edit[]>([]);

  openStep = $state<StepName | null>(null);
  selection = $state.raw(NOTHING_SELECTED);
  colourBy = $state<ColourBy>('route');
  tool = $state.raw<MapTool | null>(null);
  pin = $state.raw<LoosePin | null>(null);
  /** Set to ask the map for a close look at these places. */
  focus = $state.raw<LonLat[]>([]);
  readonly atlas = new Atlas();
  readonly roadEditor: RoadEditor = new RoadEditor(this);
  readonly proposal: Proposal = new Proposal(this);
  readonly printing: Printing = new Printing(this);
  orderImport = $state.raw<OrderImport | null>(null);
  /** Set while the plan on show is compared with another. */
  comparedId = $state<string | null>(null);
  /** Goes up to ask the map to bring the work into view. */
  viewRequests = $state(0);

  private readonly stops: ReadonlyMap<string, unknown>;
  private loadedMapId: string | null = null;
  private writes: Promise<void> = Promise.resolve();

  constructor(
    project: Project,
    readonly store: ProjectStore,
  ) {
    this.project = $state.raw(project);
    const inputs = $derived(fingerprint(this.project));
    this.planIsStale = $derived(this.plan !== null && this.plan.inputs !== inputs);
    this.draft = $derived(draftOf(this.savedPlan, this.project));
    this.orders = $derived(byId(bookedOrders(this.project)));
    // Only a change to the streets themselves indexes them again.
    const streets = $derived(this.project.streets);
    this.streets = $derived(new ChosenStreets(streets));
    this.stops = $derived(byId([...this.draft.values()].flat()));
    this.vehicles = $derived(vehiclesOf(this.project));
    this.vehicleIds = $derived(
      this.plan?.routes.map((route) => vehicleIdOfRoute(route, this.project) ?? '') ?? [],
    );
    this.inspected = $derived(inspectedIn(this.selection, this.project, this.draft));
  }

  /** The one door for changes: each is saved at once, and can be undone. */
  edit(edit: Edit, attachments: Attachments = {}): Promise<void> {
    const inverse = this.apply(edit, attachments);
    this.undoStack = [...this.undoStack, inverse];
    this.redoStack = [];
    return this.writes;
  }

  /** Resolves once every edit so far is stored, and its plan and map are in hand. */
  settled(): Promise<void> {
    return this.writes;
  }

  saveAgain(): void {
    this.save(this.project, {});
  }

  /** An order, a street or a reload, which a break is not. */
  isMovable(id: string): boolean {
    return this.orders.has(id) || this.streets.byId.has(id) || this.stops.has(id);
  }

  editSettings(settings: Partial<Settings>): Promise<void> {
    return this.edit({ settings: { ...this.project.settings, ...settings } });
  }

  undo(): void {
    const edit = this.undoStack.at(-1);
    if (!edit) return;
    this.undoStack = this.undoStack.slice(0, -1);
    this.redoStack = [...this.redoStack, this.apply(edit, {})];
  }

  redo(): void {
    const edit = this.redoStack.at(-1);
    if (!edit) return;
    this.redoStack = this.redoStack.slice(0, -1);
    this.undoStack = [...this.undoStack, this.apply(edit, {})];
  }

  /** The first step that still needs something. A map comes first, though deliveries can go without. */
  nextStep(): StepName {
    const { map, orders } = this.project;
    if (!map && orders.length === 0) return 'map';
    const lacking = missingForPlan(this.project);
    return lacking ? STEP_FOR_MISSING[lacking] : 'plan';
  }

  showNextStep(): void {
    this.openStep = this.nextStep();
    this.selection = { route: this.selection.route, item: null };
  }

  /** Fetches the map and the plan that the project points to, if they are not the ones in hand. */
  async load({ map, planId }: Project = this.project): Promise<void> {
    if ((map?.id ?? null) !== this.loadedMapId) {
      this.packedRoads =
        map && (await this.store.roads(map.id, (source) => rebuild(map.fileName, source)));
      this.loadedMapId = map?.id ?? null;
    }
    if (planId === (this.savedPlan?.id ?? null)) return;
    const plan = planId === null ? null : await this.store.plan(planId);
    if (planId === this.project.planId) this.show(plan);
  }

  /** Orders and streets stay selected from plan to plan, and a route stays selected if its vehicle has one. */
  private show(plan: Plan | null): void {
    const { selection, savedPlan } = this;
    const vehicle = savedPlan?.routes[selection.route ?? -1]?.vehicle;
    const route = plan?.routes.findIndex((own) => own.vehicle === vehicle) ?? -1;
    this.selection =
      plan && (plan.job === 'deliveries' || !this.inspected.isEmpty)
        ? { ...selection, route: route < 0 ? null : route, row: undefined }
        : { route: route < 0 ? null : route, item: null };
    this.savedPlan = plan;
  }

  private apply(edit: Edit, attachments: Attachments): Edit {
    const { project, inverse } = applyEdit(this.project, edit);
    this.project = project;
    this.proposal.cancel();
    const brought = attachments.plans?.find(({ id }) => id === project.planId);
    if (brought) this.show(brought);
    this.save(project, attachments);
    return inverse;
  }

  private save(project: Project, attachments: Attachments): void {
    this.saveState = 'saving';
    this.writes = this.writes.then(async () => {
      this.saveFailure = await this.store
        .save(project, attachments)
        .then(() => null, describeStorageError);
      await this.load(project).catch((error: unknown) =>
        activity.fail('Part of the project is missing', error),
      );
      if (project === this.project) this.saveState = this.saveFailure === null ? 'saved' : 'failed';
    });
  }
}

async function rebuild(fileName: string, source: Uint8Array): Promise<Uint8Array> {
  const engine = new Engine(() => undefined);
  return engine.call('readMap', fileName, source).finally(() => engine.close());
}
