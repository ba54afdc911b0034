import type { Change, Target } from '../../shared/planning/editing/changes';
import type { Effect } from '../../shared/planning/editing/plan-editor';
import { editAndReroute } from './apply-change';
import type { ProjectDocument } from './document.svelte';
import { latestOnly } from './latest-only';
import type { ProjectQueries } from './queries.svelte';

/** Where dragged visits would go. Null takes them off their routes, and undefined means no target. */
export type DropTarget = Target | null | undefined;

/** A change by hand that is being considered: dragged, or set up with the keyboard. */
export class Proposal {
  change = $state.raw<Change | null>(null);
  /** What the change would do, or why it cannot be made. Null while it is being worked out. */
  effect = $state.raw<Effect | string | null>(null);
  /** Set while visits are dragged. */
  drag = $state.raw<{ ids: string[]; x: number; y: number } | null>(null);
  readonly target: Target | null = $derived(this.change?.kind === 'move' ? this.change.to : null);
  /** Finds the drop target on the map, which is a canvas and has no elements to drop on. */
  dropTargetOnMap: (element: Element | null, event: PointerEvent, ids: string[]) => DropTarget =
    () => undefined;

  constructor(
    private readonly doc: ProjectDocument,
    private readonly queries: ProjectQueries,
  ) {
    doc.observe({ afterChange: () => this.cancel() });
  }

  propose(change: Change | null): void {
    if (JSON.stringify(change) === JSON.stringify(this.change)) return;
    [this.change, this.effect] = [change, null];
    if (change) this.preview(change);
  }

  /** Opens a move of these visits, with the first one's present place as the target. */
  proposeMove(ids: string[]): void {
    const { draft, vehicles } = this.doc;
    const own = [...draft].find(([, visits]) => visits.some(({ id }) => id === ids[0]));
    const vehicleId = own?.[0] ?? vehicles.find(({ isAvailable }) => isAvailable)?.id;
    if (vehicleId === undefined) return;
    const after = own?.[1].slice(own[1].findIndex(({ id }) => id === ids[0]));
    const before = after && (after.find(({ id }) => !ids.includes(id))?.id ?? null);
    this.propose({ kind: 'move', ids, to: { vehicleId, before } });
  }

  async confirm(): Promise<void> {
    const { change } = this;
    this.cancel();
    if (change) await editAndReroute(this.doc, this.queries, {}, change);
  }

  cancel(): void {
    this.drag = null;
    this.propose(null);
  }

  private readonly preview = latestOnly(async (change: Change) => {
    const effect = await this.queries.askAboutPlan(this.doc, (worker) =>
      worker.call('previewChange', change),
    );
    if (change === this.change) this.effect = effect;
  });
}
