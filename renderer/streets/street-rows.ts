import { distinct } from '../../shared/base/collections';
import type { Street } from '../../shared/model/project';
import type { Marks } from '../adjust/marks';
import type { TableModel } from '../ui/table-model';
import { selectionOf } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';

/** A row may stand for several streets. */
export interface StreetTable extends TableModel {
  rowKeyOf: ReadonlyMap<string, string>;
}

export function marksAmong(marks: Map<string, Marks>, items: { id: string }[]): Marks {
  return items.reduce<Marks>((found, { id }) => ({ ...marks.get(id), ...found }), {});
}

/** Lets rows be selected and dragged as the streets that they stand for. */
export function handlesFor(
  workspace: Workspace,
  route: number | null,
  streetsByRow: Map<string, Street[]>,
): Pick<StreetTable, 'rowKeyOf' | 'onSelectMany' | 'onGrab'> {
  const idsOf = (key: string): string[] => streetsByRow.get(key)?.map(({ id }) => id) ?? [];
  const rowKeyOf = new Map<string, string>();
  for (const [key, pieces] of streetsByRow) for (const { id } of pieces) rowKeyOf.set(id, key);
  return {
    rowKeyOf,
    onSelectMany: (keys) =>
      (workspace.selection = selectionOf(route, distinct(keys.flatMap(idsOf)))),
    onGrab: (key, event) => workspace.proposal.grab(idsOf(key).at(0) ?? key, event, idsOf(key)),
  };
}
