import { withType } from '../../shared/model/fleet';
import type { ProjectVehicleType } from '../../shared/model/project';
import type { Workspace } from '../workspace/workspace.svelte';

export type Bind = <Key extends keyof ProjectVehicleType>(
  key: Key,
) => { value: ProjectVehicleType[Key]; onCommit: (value: ProjectVehicleType[Key]) => unknown };

/** Gives the props that tie a control to one field of a vehicle type. */
export function bindType(workspace: Workspace, type: ProjectVehicleType): Bind {
  return (key) => ({
    value: type[key],
    onCommit: (value) => workspace.edit(withType(workspace.project, type.id, { [key]: value })),
  });
}
