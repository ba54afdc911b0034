import { lonLatOf } from '../../shared/geometry/geo';
import type { ProjectDocument } from '../state/document.svelte';
import type { ProjectQueries } from '../state/queries.svelte';
import type { SelectionState } from '../state/selection-state.svelte';
import type { MapPointer } from './plan-map';
import { selectFound } from './select-streets';

/** Selects the stop, route or street that was clicked. */
export async function selectAt(
  doc: ProjectDocument,
  selection: SelectionState,
  queries: ProjectQueries,
  { position, reachM, pin, route, isAdding }: MapPointer,
): Promise<void> {
  const { job, roads } = doc;
  if (pin?.labelFor === 'route' && typeof pin.owner === 'number') {
    selection.set({ route: pin.owner, item: null });
  } else if (pin && isAdding) {
    selection.select(selection.route, [...new Set([...pin.ids, ...selection.keys])]);
  } else if (pin) {
    selection.set({
      route: selection.route,
      item: { key: pin.key, lines: [[pin.at]] },
      others: pin.ids.slice(1),
    });
  } else if (!job.streets || !roads) {
    selection.set({ route, item: null });
  } else {
    const place = lonLatOf(position);
    const isFound = await selectFound(
      doc,
      selection,
      queries,
      { kind: 'at', place, reachM },
      isAdding,
    );
    if (!isFound && !isAdding) selection.clear();
  }
}
