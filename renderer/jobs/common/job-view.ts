import type { LucideIcon } from '@lucide/svelte';
import type { Component } from 'svelte';
import type { Project } from '../../../shared/model/project';
import type { FleetForms } from '../../features/fleet/fleet-forms';
import type { ScreenFigures } from '../../features/plan/screen-figures';
import type { JobCard } from '../../features/projects/job-card';
import type { MapPointer } from '../../map/plan-map';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { PanelState } from '../../state/panel-state.svelte';
import type { DropTarget, Proposal } from '../../state/proposal.svelte';
import type { ProjectQueries } from '../../state/queries.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import type { TableModel } from '../../ui/table-model';

/** What a job's steps and tools are handed. */
export interface WorkProps {
  doc: ProjectDocument;
  selection: SelectionState;
  mapState: MapState;
  panel: PanelState;
  queries: ProjectQueries;
}

export interface PrimaryAction {
  label: string;
  icon: LucideIcon;
  /** Absent if it only opens the step. */
  run?: () => unknown;
}

/** The step of the left panel that holds a job's work. */
export interface WorkStep {
  Body: Component<WorkProps>;
  /** Beside the step's title. Null until there is some work. */
  summary(doc: ProjectDocument, queries: ProjectQueries): string | null;
  /** The primary button, while there is no work. */
  start(props: Omit<WorkProps, 'queries'>): PrimaryAction;
}

/** A tab of the drawer. */
export interface DrawerTable {
  label: string;
  /** Absent if it always is. */
  isOffered?(project: Project): boolean;
  /** Whether what is selected brings it forward. */
  shows?(selection: SelectionState): boolean;
  /** The selected route is handed in, so that selecting a row does not build the table again. */
  model(
    doc: ProjectDocument,
    selection: SelectionState,
    proposal: Proposal,
    route: number | null,
  ): TableModel;
}

/** What the pointer does with a job's work on the map. */
export interface MapGestures {
  /** The buttons beside the zoom. */
  Tools: Component<Omit<WorkProps, 'panel'>>;
  /** For a place where there is no pin. */
  tooltip(doc: ProjectDocument, pointer: MapPointer): string[] | null;
  dropTarget(doc: ProjectDocument, pointer: MapPointer, ids: string[]): DropTarget;
}

/** All that is particular to one job in the window. */
export interface JobView {
  card: Omit<JobCard, 'id'>;
  work: WorkStep;
  /** For a job that keeps several sets of routes: chooses one, above the Plan and Print steps. */
  RouteSets?: Component<Pick<WorkProps, 'doc' | 'selection'>>;
  fleet: FleetForms;
  /** The first is the one that the drawer opens with. */
  tables: DrawerTable[];
  gestures: MapGestures;
  figures: ScreenFigures;
}
