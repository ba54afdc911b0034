import { lonLatOf } from '../../shared/geometry/geo';
import type { LonLat } from '../../shared/geometry/geo';
import { withSplit } from '../../shared/streets/choosing/street-edits';
import { editAndReroute } from '../adjust/apply-change';
import { roadAt } from '../roads/road-at';
import { activity } from '../ui/activity.svelte';
import { selectionOf } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';
import { treatmentsOf, vehicleIdOfStreet } from './chosen-streets';
import { selectFound } from './street-choice';

export function takePath(workspace: Workspace, from?: LonLat): void {
  workspace.tool = {
    name: 'path',
    prompt: `Click the road where it ${from ? 'ends' : 'starts'}.`,
    sketch: from && [from],
    onClick(position, reachM, isAdding) {
      const to = roadAt(workspace, lonLatOf(position), reachM)?.at;
      if (!to || !from) {
        takePath(workspace, from ?? to);
        return;
      }
      workspace.tool = null;
      void selectFound(workspace, { kind: 'between', from, to, reachM }, isAdding).then(
        (isFound) => {
          if (!isFound)
            activity.report('No street was selected', ['No road joins those two places.']);
        },
      );
    },
  };
}

export function takeSplitter(workspace: Workspace): void {
  workspace.tool = {
    name: 'split',
    prompt: 'Click the selected street where it is to be split.',
    onClick(position, reachM) {
      const place = lonLatOf(position);
      const street = workspace.streets
        .near(place, reachM)
        .find((near) => workspace.inspected.streets.includes(near));
      if (!street) return;
      try {
        const { parts, ...edit } = withSplit(workspace.project, street, place);
        void workspace.edit(edit);
        workspace.tool = null;
        workspace.selection = selectionOf(workspace.selection.route, [parts[0].id]);
      } catch (error) {
        activity.fail('The street was not split', error);
      }
    },
  };
}

/** Starts with the route in hand, or else that of a selected street. */
export function takeBrush(workspace: Workspace, vehicleId?: string): void {
  const { selection, savedPlan, vehicleIds } = workspace;
  const route =
    selection.route ?? treatmentsOf(savedPlan).served.get(selection.item?.key ?? '')?.route;
  workspace.selection = selectionOf(null, []);
  const onto = vehicleId ?? vehicleIds[route ?? 0];
  workspace.tool = {
    name: 'paint',
    prompt: 'Drag over streets to move them.',
    vehicleId: onto,
    onClick: () => undefined,
    onEnter(position, reachM) {
      const id = workspace.streets.near(lonLatOf(position), reachM).at(0)?.id;
      if (id !== undefined && vehicleIdOfStreet(workspace, id) !== onto)
        void editAndReroute(workspace, {}, { kind: 'move', ids: [id], to: { vehicleId: onto } });
    },
  };
}

/** Proposes the nearest other route, which is most often the one that is meant. */
export function pickUpStreets(workspace: Workspace): void {
  const { inspected, savedPlan, vehicleIds, vehicles, streets } = workspace;
  const { served } = treatmentsOf(savedPlan);
  const [first] = inspected.streets;
  const own = served.get(first.id)?.route;
  const neighbour = streets.closest(
    first.line[0],
    ({ id }) => (served.get(id)?.route ?? own) !== own,
  );
  const route = served.get(neighbour?.id ?? '')?.route;
  const vehicleId =
    route === undefined
      ? (
          vehicles.find(({ id, isAvailable }) => isAvailable && id !== vehicleIds[own ?? -1]) ??
          vehicles.at(0)
        )?.id
      : vehicleIds[route];
  if (vehicleId === undefined) return;
  const ids = inspected.streets.map(({ id }) => id);
  workspace.proposal.propose({ kind: 'move', ids, to: { vehicleId } });
}
