import { hasWrongType } from '../../shared/base/zod';
import { projectSchema } from '../../shared/model/project';

/**
 * Whether a stored project has fields of the wrong type. A value that is only out of range must not
 * lock anyone out. Only the first item of each list is checked, since every project is, at launch.
 */
export function isDamaged(project: unknown): boolean {
  if (typeof project !== 'object' || project === null) return true;
  const outline = Object.entries(project).map(([key, value]: [string, unknown]) => [
    key,
    Array.isArray(value) ? value.slice(0, 1) : value,
  ]);
  const { error } = projectSchema.safeParse(Object.fromEntries(outline));
  return error !== undefined && hasWrongType(error);
}
