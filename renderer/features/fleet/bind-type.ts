import { withType } from '../../../shared/model/fleet';
import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
import type { ProjectDocument } from '../../state/document.svelte';

export type Bind = <Key extends keyof ProjectVehicleType>(
  key: Key,
) => { value: ProjectVehicleType[Key]; onCommit: (value: ProjectVehicleType[Key]) => unknown };

/** Gives the props that tie a control to one field of a vehicle type. */
export function bindType(doc: ProjectDocument, type: ProjectVehicleType): Bind {
  return (key) => ({
    value: type[key],
    onCommit: (value) => doc.edit(withType(doc.project, type.id, { [key]: value })),
  });
}
