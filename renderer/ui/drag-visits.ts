import { progressOf } from '../../shared/model/progress';
import { activity } from '../state/activity.svelte';
import type { ProjectDocument } from '../state/document.svelte';
import type { Proposal } from '../state/proposal.svelte';
import type { SelectionState } from '../state/selection-state.svelte';
import { dropTargetAt } from './drop-target';
import { followPointer, ignoreNextClick } from './follow-pointer';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 5;

/** Follows a press on a stop, which drags its orders, or the selection that it is part of. What has happened stays. */
export function dragVisits(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
  key: string,
  press: PointerEvent,
  own = [key],
): void {
  const selected = selection.keys;
  const { servers } = progressOf(doc.project);
  const ids = (selected.includes(key) ? selected : own).filter(
    (id) => doc.isMovable(id) && !servers.has(id),
  );
  if (press.button !== 0 || !doc.savedPlan || activity.current || ids.length === 0) return;
  let hasStarted = false;
  const follow = (event: PointerEvent): void => {
    const { clientX: x, clientY: y } = event;
    if (
      hasStarted ? !proposal.drag : Math.hypot(x - press.clientX, y - press.clientY) < DRAG_PIXELS
    )
      return;
    hasStarted = true;
    proposal.drag = { ids, x, y };
    const element = document.elementFromPoint(x, y);
    const onPage = dropTargetAt(element, x, y);
    const to = onPage === undefined ? proposal.dropTargetOnMap(element, event, ids) : onPage;
    proposal.propose(to === undefined ? null : { kind: 'move', ids, to });
  };
  followPointer(follow, (isReleased) => {
    if (hasStarted) endDrag(proposal, isReleased);
  });
}

/** Makes the proposed change if the pointer was released, and drops it otherwise. */
export function endDrag(proposal: Proposal, isReleased: boolean): void {
  ignoreNextClick();
  if (isReleased) void proposal.confirm();
  else proposal.cancel();
}
