import { orUserError, UserError } from '../../base/user-error';
import type { Edit } from '../../model/edit';
import type { Change } from '../editing/changes';
import { fitIn } from '../editing/fit-in';
import { Placer } from '../editing/placer';
import { changeBetween, PlanEditor } from '../editing/plan-editor';
import { visitIdsOf } from '../routes/draft';
import { moreVehicles, ONE_RULE, splitAsNeeded } from './relaxations';
import type { Case, Relaxation } from './relaxations';

/** Each further vehicle that is tried means trying every other rule again. */
const ADDITIONS_TRIED = 2;

/** An edit, and the routes that serve the order once it is made. The audit has passed them. */
export interface Remedy {
  label: string;
  edit: Edit;
  change: Change;
}

/** What would let an unserved order in, with every other order staying where it is. */
export function remediesFor(editor: PlanEditor, id: string): Remedy[] {
  const order = editor.context.orders.get(id);
  const task = editor.context.taskOf.get(id);
  if (!order || !task || visitIdsOf(editor.draft).has(id)) return [];
  const { draft } = editor;
  const own: Case = { editor, draft, order, placer: new Placer(editor.router, id) };
  const asItIs = checked(own, { label: 'Put it on a route as things stand', edit: {} });
  if (asItIs) return [asItIs];

  const { project } = editor.context;
  let found = [...ONE_RULE.map((kind) => kind(own)), moreVehicles(project)].flatMap((options) =>
    firstThatWorks(own, options),
  );
  if (found.length === 0) found = firstThatWorks(own, withMoreVehicles(own));
  return found.map(({ label, edit, change }) => ({ label, edit, change }));
}

/** Where no one change will do: more vehicles, together with another. */
function withMoreVehicles(own: Case): Relaxation[] {
  const { project } = own.editor.context;
  const both = (first: Relaxation, more: Relaxation): Relaxation => ({
    label: `${first.label}, and ${more.label[0].toLowerCase()}${more.label.slice(1)}`,
    edit: { ...more.edit, ...first.edit },
  });
  const splits = splitAsNeeded(project, own.order).flatMap((parts) => {
    const partCount = (parts.edit.orders?.length ?? 0) - project.orders.length + 1;
    return Array.from({ length: partCount }, (_, at) => moreVehicles(project, at + 1))
      .flat()
      .map((more) => both(parts, more));
  });
  const others = moreVehicles(project)
    .slice(0, ADDITIONS_TRIED)
    .flatMap((more) => {
      const editor = editorAfter(own.editor, more.edit);
      const wider = editor && { ...own, editor, placer: new Placer(editor.router, own.order.id) };
      return wider ? ONE_RULE.flatMap((kind) => kind(wider)).map((first) => both(first, more)) : [];
    });
  return [...others, ...splits];
}

function firstThatWorks(own: Case, options: Relaxation[]): (Relaxation & Remedy)[] {
  for (const option of options) {
    const remedy = checked(own, option);
    if (remedy) return [{ ...option, ...remedy }];
  }
  return [];
}

/** Makes the edit on a copy, fits the order in, and has every route audited again. */
function checked({ editor, draft, order }: Case, { label, edit }: Relaxation): Remedy | null {
  const next = editorAfter(editor, edit);
  if (!next || next.router.drivable(draft) !== draft) return null;
  const parts = next.context.project.orders.filter(({ id }) => !editor.context.orders.has(id));
  const { draft: after, leftOut } = fitIn(next, draft, [order.id, ...parts.map(({ id }) => id)]);
  if (leftOut.length > 0) return null;
  // A longer shift can meet roads that close at certain hours, which changes any route.
  const mayChangeRoads = next.context.roads.profiles.some(
    (profile) => !editor.context.roads.profiles.includes(profile),
  );
  const breachCount = (own: PlanEditor, vehicleId: string): number =>
    own.audited(vehicleId, draft.get(vehicleId) ?? []).breaches.length;
  if (
    mayChangeRoads &&
    [...draft.keys()].some((id) => breachCount(next, id) > breachCount(editor, id))
  )
    return null;
  return { label, edit, change: changeBetween(draft, after) };
}

/** Null for a project that cannot be planned, such as one with a vehicle too large for its depot. */
function editorAfter(editor: PlanEditor, edit: Edit): PlanEditor | null {
  if (Object.keys(edit).length === 0) return editor;
  const next = orUserError(() => editor.edited(edit));
  return next instanceof UserError ? null : next;
}
