import { distinct } from '../../../shared/base/collections';
import type { Street } from '../../../shared/model/street-schema';
import type { ProjectDocument } from '../../state/document.svelte';
import type { Proposal } from '../../state/proposal.svelte';
import type { Selection } from '../../state/selection';
import type { SelectionState } from '../../state/selection-state.svelte';
import { dragVisits } from '../../ui/drag-visits';
import type { RowMarks } from '../../ui/row-marks';
import type { TableModel } from '../../ui/table-model';

export function marksAmong(marks: Map<string, RowMarks>, items: { id: string }[]): RowMarks {
  return items.reduce<RowMarks>((found, { id }) => ({ ...marks.get(id), ...found }), {});
}

/** Lets rows be selected and dragged as the streets that they stand for. */
export function handlesFor(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
  route: number | null,
  streetsByRow: Map<string, Street[]>,
): Pick<TableModel, 'rowKeyOf' | 'onSelectMany' | 'onDragStart'> {
  const idsOf = (key: string): string[] => streetsByRow.get(key)?.map(({ id }) => id) ?? [];
  const rowKeyOf = new Map<string, string>();
  for (const [key, pieces] of streetsByRow) for (const { id } of pieces) rowKeyOf.set(id, key);
  return {
    rowKeyOf,
    onSelectMany: (keys) => selection.select(route, distinct(keys.flatMap(idsOf))),
    onDragStart: (key, event) =>
      dragVisits(doc, selection, proposal, idsOf(key).at(0) ?? key, event, idsOf(key)),
  };
}

/** A selection of streets that the map will move to show. */
export function selectionOfStreets(route: number | null, streets: Street[]): Selection {
  const [first, ...others] = streets.map(({ id }) => id);
  return { route, item: { key: first, lines: streets.map(({ line }) => line) }, others };
}
