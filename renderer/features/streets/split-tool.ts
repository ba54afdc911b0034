import { lonLatOf } from '../../../shared/geometry/geo';
import { withSplit } from '../../../shared/streets/choosing/street-edits';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';

export function startSplit(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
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
        void doc.edit(edit);
        mapState.tool = null;
        selection.select(selection.route, [parts[0].id]);
      } catch (error) {
        activity.fail('The street was not split', error);
      }
    },
  };
}
