import { applyPatch, patchBetween } from '../base/patch';
import type { Patch } from '../base/patch';
import type { Project } from './project';

/** Parts of a project as they are to be. Only the records that differ become its patch. */
export type Edit = Partial<Omit<Project, 'id'>>;

export function patchOf(project: Project, edit: Edit): Patch {
  return patchBetween(project, { ...project, ...edit });
}

/** Returns the patched project, and the patch that would take it back. */
export function patched(project: Project, patch: Patch): { project: Project; inverse: Patch } {
  const after = applyPatch(project, patch);
  return { project: after, inverse: patchBetween(after, project) };
}
