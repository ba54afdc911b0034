import type { LatLon } from '../../../shared/geometry/geo';
import { newDepot } from '../../../shared/model/defaults';
import type { Depot } from '../../../shared/model/fleet-schema';
import type { DepotKind } from '../../map/depot-kind';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';

export const DEPOT_NAMES: Record<DepotKind, string> = { depots: 'Depot', tips: 'Tip' };
const PROMPTS: Record<DepotKind, string> = {
  depots: 'Click the map where the depot is, or search for its address.',
  tips: 'Click the map where the tip is, or search for its address.',
};

/** An index past the last one adds another. */
export function pickDepot(
  doc: ProjectDocument,
  mapState: MapState,
  index = 0,
  kind: DepotKind = 'depots',
): void {
  mapState.tool = {
    name: 'depot',
    prompt: PROMPTS[kind],
    onClick: (position) => moveDepot(doc, mapState, index, position, kind),
  };
}

export function moveDepot(
  doc: ProjectDocument,
  mapState: MapState,
  index: number,
  { lat, lon }: LatLon,
  kind: DepotKind = 'depots',
): void {
  const list = doc.project[kind];
  const name = DEPOT_NAMES[kind] + (index === 0 ? '' : ` ${index + 1}`);
  if (mapState.tool?.name === 'depot') mapState.tool = null;
  if (index < list.length) changeDepot(doc, index, { lat, lon }, kind);
  else void doc.edit({ [kind]: [...list, newDepot({ lat, lon }, name)] });
}

export function changeDepot(
  doc: ProjectDocument,
  index: number,
  changes: Partial<Depot>,
  kind: DepotKind = 'depots',
): void {
  const list = doc.project[kind];
  void doc.edit({ [kind]: list.with(index, { ...list[index], ...changes }) });
}
