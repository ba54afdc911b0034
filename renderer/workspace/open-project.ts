import type { Edit } from '../../shared/model/edit';
import type { FleetVehicle } from '../../shared/model/fleet';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import type { Draft } from '../../shared/planning/routes/draft';
import type { MapIndex } from '../../shared/roads/map-index';
import type { Atlas } from '../roads/atlas.svelte';
import type { Attachments } from '../storage/project-store';
import type { Selection } from './selection';

export type StepName = 'map' | 'fleet' | 'work' | 'plan' | 'print';

/** The workspace, as the parts that it owns see it. */
export interface OpenProject {
  readonly project: Project;
  readonly packedRoads: Uint8Array | null;
  readonly roads: MapIndex | null;
  readonly savedPlan: Plan | null;
  readonly draft: Draft;
  readonly vehicles: FleetVehicle[];
  readonly atlas: Atlas;
  selection: Selection;
  openStep: StepName | null;
  viewRequests: number;
  edit(edit: Edit, attachments?: Attachments): Promise<void>;
  settled(): Promise<void>;
  isMovable(id: string): boolean;
  showNextStep(): void;
}
