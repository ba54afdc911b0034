import { lonLatOf } from '../../../shared/geometry/geo';
import { withSplit } from '../../../shared/streets/choosing/street-edits';
import { activity } from '../../state/activity.svelte';
import { editAndReroute } from '../../state/apply-change';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { ProjectQueries } from '../../state/queries.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';

export function startSplit(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  queries: ProjectQueries,
): void {
  mapState.tool = {
    name: 'split',
    prompt: 'Click the selected street where it is to be split.',
    onClick(position, reachM) {
      const place = lonLatOf(position);
      const street = doc.streets
        .near(place, reachM)
        .find((near) => selection.inspected.streets.includes(near));
      if (!street) return;
      try {
        const { parts, ...edit } = withSplit(doc.project, street, place, doc.savedPlan);
        const selectPart = (): void => selection.select(selection.route, [parts[0].id]);
        mapState.tool = null;
        // A plan that is up to date stays so, with both parts where the street was.
        if (doc.savedPlan && !doc.planIsStale) {
          void editAndReroute(doc, queries, edit).then(selectPart);
        } else {
          void doc.edit(edit);
          selectPart();
        }
      } catch (error) {
        activity.fail('The street was not split', error);
      }
    },
  };
}
