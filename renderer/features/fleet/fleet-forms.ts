import type { Component } from 'svelte';
import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
import type { ProjectDocument } from '../../state/document.svelte';

/** What a job puts into the forms of depots and vehicles. */
export interface FleetForms {
  /** A vehicle type's fields, between its shift and its drivers. */
  Rules: Component<{ doc: ProjectDocument; type: ProjectVehicleType }>;
  /** The box that lets vehicles renew at a depot. Null if they never do. */
  renewsLabel: string | null;
  addDepotLabel: string;
}
