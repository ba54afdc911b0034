import { Printing } from '../features/print/printing.svelte';
import { RoadEditor } from '../features/roads/road-editor.svelte';
import type { ProjectDocument } from '../state/document.svelte';
import { MapState } from '../state/map-state.svelte';
import { PanelState } from '../state/panel-state.svelte';
import { Proposal } from '../state/proposal.svelte';
import { ProjectQueries } from '../state/queries.svelte';
import { SelectionState } from '../state/selection-state.svelte';

/** The state of an open project. Only the app's frame sees it whole, and hands each part to what needs it. */
export interface Workspace {
  doc: ProjectDocument;
  selection: SelectionState;
  mapState: MapState;
  panel: PanelState;
  queries: ProjectQueries;
  proposal: Proposal;
  roadEditor: RoadEditor;
  printing: Printing;
}

export function createWorkspace(doc: ProjectDocument): Workspace {
  const selection = new SelectionState(doc);
  const mapState = new MapState();
  const queries = new ProjectQueries();
  return {
    doc,
    selection,
    mapState,
    queries,
    panel: new PanelState(doc, selection),
    proposal: new Proposal(doc, queries),
    roadEditor: new RoadEditor(doc, mapState, queries),
    printing: new Printing(doc),
  };
}
