import { newId } from '../../../shared/base/ids';
import { distanceM, lonLatOf } from '../../../shared/geometry/geo';
import type { LonLat } from '../../../shared/geometry/geo';
import { JOIN_M } from '../../../shared/roads/edits/draw-roads';
import { NO_CHANGE, TURNING_PLACE_M } from '../../../shared/roads/edits/road-edits';
import type { RoadChange, RoadEdits } from '../../../shared/roads/edits/road-edits';
import { roadAt } from '../../map/road-at';
import type { PickedRoad } from '../../map/road-at';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { MapTool } from '../../state/map-tool';
import type { ProjectQueries } from '../../state/queries.svelte';
import { describeNearMiss } from './describe-road';

/** The planner's corrections to the map: the selected road, and the tools that change it. */
export class RoadEditor {
  private lastPicked = $state.raw<PickedRoad | null>(null);
  private lastDraft = $state.raw<LonLat[]>([]);

  constructor(
    private readonly doc: ProjectDocument,
    private readonly mapState: MapState,
    private readonly queries: ProjectQueries,
  ) {}

  get isActive(): boolean {
    return ['road', 'turn', 'draw', 'turning-place'].includes(this.mapState.tool?.name ?? '');
  }

  get picked(): PickedRoad | null {
    const drawnId = this.lastPicked?.drawnId;
    const isGone = drawnId !== undefined && !this.edits.drawnRoads.some(({ id }) => id === drawnId);
    return this.isActive && !isGone ? this.lastPicked : null;
  }

  /** The points of the road that is being drawn. */
  get draft(): LonLat[] {
    return this.mapState.tool?.name === 'draw' ? this.lastDraft : [];
  }

  /** What the planner has changed on the selected road. */
  get change(): RoadChange | undefined {
    const key = this.picked?.line.join();
    return this.edits.changes.find(({ line }) => line.join() === key);
  }

  private get edits(): RoadEdits {
    return this.doc.project.roadEdits;
  }

  start(picked: PickedRoad | null = null): void {
    this.lastPicked = picked;
    this.use('road', 'Click a road to close it or change it.', (place, reachM) => {
      this.lastPicked = roadAt(this.doc, place, reachM);
    });
  }

  setChange(values: Partial<RoadChange>): void {
    if (!this.picked) return;
    const { name, line } = this.picked;
    const change = { ...(this.change ?? { id: newId(), name, line, ...NO_CHANGE }), ...values };
    const isEmpty = (Object.keys(NO_CHANGE) as (keyof RoadChange)[]).every(
      (key) => change[key] === null,
    );
    const others = this.edits.changes.filter(({ id }) => id !== change.id);
    this.save({ changes: isEmpty ? others : [...others, change] });
  }

  startBanningTurn(): void {
    const from = this.picked;
    if (!from) return;
    this.use(
      'turn',
      `Click the road that may not be entered from ${from.name}.`,
      (place, reachM) => {
        const to = roadAt(this.doc, place, reachM);
        if (to) void this.banTurn(from, to);
      },
    );
  }

  startMarking(): void {
    this.lastPicked = null;
    this.use('turning-place', 'Click a road where vehicles may turn round.', (place, reachM) => {
      const road = roadAt(this.doc, place, reachM);
      if (road) this.markTurningPlace(road);
    });
  }

  startDrawing(): void {
    this.lastPicked = null;
    this.lastDraft = [];
    this.use(
      'draw',
      'Click along the missing road, starting on a road that it joins.',
      (place, reachM) => {
        const point = roadAt(this.doc, place, Math.min(reachM, JOIN_M))?.at ?? place;
        if (point.join() !== this.lastDraft.at(-1)?.join())
          this.lastDraft = [...this.lastDraft, point];
      },
    );
  }

  async finishDrawing(): Promise<void> {
    const line = this.draft;
    if (![line[0], line[line.length - 1]].some((end) => roadAt(this.doc, end, JOIN_M))) {
      activity.report('The road is not joined to the map', ['Start it or end it on another road.']);
      return;
    }
    const { project } = this.doc;
    const asked = this.queries.askAbout(project, (worker) => worker.call('nearMisses', line));
    const road = { id: newId(), name: 'New road', line };
    this.save({ drawnRoads: [...this.edits.drawnRoads, road] });
    this.start({ name: road.name, line, at: line[0], drawnId: road.id });
    const misses = (await asked) ?? [];
    if (misses.length > 0)
      activity.report('The road may not join as you meant', [
        ...misses.map((miss) => describeNearMiss(miss, project.settings.units)),
        'If that is wrong, press Undo, zoom in and draw it again.',
      ]);
  }

  rename(name: string): void {
    const { picked, change } = this;
    if (!picked) return;
    this.lastPicked = { ...picked, name };
    this.save({
      drawnRoads: this.edits.drawnRoads.map((road) =>
        road.id === picked.drawnId ? { ...road, name } : road,
      ),
      changes: this.edits.changes.map((other) => (other === change ? { ...other, name } : other)),
    });
  }

  /** Removing a drawn road also removes the changes made to it. */
  remove(editId: string): void {
    const { changes, turnBans, drawnRoads, turningPlaces } = this.edits;
    const drawnLine = drawnRoads.find(({ id }) => id === editId)?.line.join();
    this.save({
      changes: changes.filter(({ id, line }) => id !== editId && line.join() !== drawnLine),
      turnBans: turnBans.filter(({ id }) => id !== editId),
      drawnRoads: drawnRoads.filter(({ id }) => id !== editId),
      turningPlaces: turningPlaces?.filter(({ id }) => id !== editId),
    });
  }

  private markTurningPlace({ name, at }: PickedRoad): void {
    const { turningPlaces = [] } = this.edits;
    if (turningPlaces.some((other) => distanceM(other.at, at) < TURNING_PLACE_M))
      activity.report(`That turning place on ${name} is marked already`);
    else this.save({ turningPlaces: [...turningPlaces, { id: newId(), name, at }] });
    this.start();
  }

  private async banTurn(from: PickedRoad, to: PickedRoad): Promise<void> {
    const { project } = this.doc;
    const { tool } = this.mapState;
    const turn = await this.queries.askAbout(project, (worker) =>
      worker.call('chooseTurn', from, to),
    );
    // Another click, or Cancel, may have come first.
    if (turn === null || tool !== this.mapState.tool) return;
    if (turn === 'apart') {
      activity.report('No turn was banned', [
        `That part of ${to.name} does not meet the chosen part of ${from.name}.`,
      ]);
      return;
    }
    const name =
      from.line.join() === to.line.join()
        ? `U-turn on ${from.name}`
        : `${from.name} into ${to.name}`;
    if (turn === 'already-banned') activity.report(`${name} is banned already`);
    else this.save({ turnBans: [...this.edits.turnBans, { id: newId(), name, ...turn }] });
    this.start(from);
  }

  private use(
    name: MapTool['name'],
    prompt: string,
    onClick: (place: LonLat, reachM: number) => void,
  ): void {
    this.mapState.tool = {
      name,
      prompt,
      onClick: (position, reachM) => onClick(lonLatOf(position), reachM),
    };
  }

  private save(edits: Partial<RoadEdits>): void {
    void this.doc.edit({ roadEdits: { ...this.edits, ...edits } });
  }
}
