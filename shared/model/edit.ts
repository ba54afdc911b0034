import type { Project } from './project';

/** The parts of a project to replace. */
export type Edit = Partial<Omit<Project, 'id'>>;

/** Returns the edited project, and the edit that would take it back. */
export function applyEdit(project: Project, edit: Edit): { project: Project; inverse: Edit } {
  const keys = Object.keys(edit) as (keyof Edit)[];
  const inverse: Edit = Object.fromEntries(keys.map((key) => [key, project[key]]));
  return { project: { ...project, ...edit }, inverse };
}
