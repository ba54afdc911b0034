import type { Change, Target } from '../../shared/planning/editing/changes';
import type { Effect } from '../../shared/planning/editing/plan-editor';
import { activity } from '../ui/activity.svelte';
import { latestOnly } from '../ui/latest-only';
import type { OpenProject } from '../workspace/open-project';
import { selectedKeys } from '../workspace/selection';
import { editAndReroute } from './apply-change';
import { aimAt } from './drop-target';
import type { Aim } from './drop-target';
import { followPointer, swallowNextClick } from './follow-pointer';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 5;

/** A change by hand that is being considered: dragged, or set up with the keyboard. */
export class Proposal {
  change = $state.raw<Change | null>(null);
  /** Text if it cannot be made, and null while it is being worked out. */
  effect = $state.raw<Effect | string | null>(null);
  /** Set while stops are dragged. */
  drag = $state.raw<{ ids: string[]; x: number; y: number } | null>(null);
  readonly target: Target | null = $derived(this.change?.kind === 'move' ? this.change.to : null);
  /** The map's answer to `aimAt`, since it has no elements for its stops. */
  aimOnMap: (element: Element | null, event: PointerEvent, ids: string[]) => Aim = () => undefined;

  constructor(private readonly workspace: OpenProject) {}

  propose(change: Change | null): void {
    if (JSON.stringify(change) === JSON.stringify(this.change)) return;
    [this.change, this.effect] = [change, null];
    if (change) this.preview(change);
  }

  /** Starts from where the first of them is. */
  pickUp(ids: string[]): void {
    const { draft, vehicles } = this.workspace;
    const own = [...draft].find(([, stops]) => stops.some(({ id }) => id === ids[0]));
    const vehicleId = own?.[0] ?? vehicles.find(({ isAvailable }) => isAvailable)?.id;
    if (vehicleId === undefined) return;
    const after = own?.[1].slice(own[1].findIndex(({ id }) => id === ids[0]));
    const before = after && (after.find(({ id }) => !ids.includes(id))?.id ?? null);
    this.propose({ kind: 'move', ids, to: { vehicleId, before } });
  }

  async confirm(): Promise<void> {
    const { change } = this;
    this.cancel();
    if (change) await editAndReroute(this.workspace, {}, change);
  }

  cancel(): void {
    this.drag = null;
    this.propose(null);
  }

  /** Follows a press on a stop, which drags its orders, or the selection that it is part of. */
  grab(key: string, press: PointerEvent, own = [key]): void {
    const { workspace } = this;
    const selected = selectedKeys(workspace.selection);
    const ids = (selected.includes(key) ? selected : own).filter((id) => workspace.isMovable(id));
    if (press.button !== 0 || !workspace.savedPlan || activity.job || ids.length === 0) return;
    let hasStarted = false;
    const follow = (event: PointerEvent): void => {
      const { clientX: x, clientY: y } = event;
      if (hasStarted ? !this.drag : Math.hypot(x - press.clientX, y - press.clientY) < DRAG_PIXELS)
        return;
      hasStarted = true;
      this.drag = { ids, x, y };
      const element = document.elementFromPoint(x, y);
      const onPage = aimAt(element, x, y);
      const to = onPage === undefined ? this.aimOnMap(element, event, ids) : onPage;
      this.propose(to === undefined ? null : { kind: 'move', ids, to });
    };
    followPointer(follow, (isLetGo) => {
      if (hasStarted) this.drop(isLetGo);
    });
  }

  /** Ends a drag. */
  drop(isLetGo: boolean): void {
    swallowNextClick();
    if (isLetGo) void this.confirm();
    else this.cancel();
  }

  private readonly preview = latestOnly(async (change: Change) => {
    const { project, draft, atlas } = this.workspace;
    const effect = await atlas.askAbout(project, (engine) =>
      engine.call('previewChange', draft, change),
    );
    if (change === this.change) this.effect = effect;
  });
}
