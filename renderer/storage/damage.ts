import { projectSchema } from '../../shared/model/project';

/**
 * Whether a stored project has lost its shape. A value that is merely out of range must not lock
 * anyone out, and one item stands for each list, since this is asked of every project at launch.
 */
export function isDamaged(project: unknown): boolean {
  if (typeof project !== 'object' || project === null) return true;
  const outline = Object.entries(project).map(([key, value]: [string, unknown]) => [
    key,
    Array.isArray(value) ? value.slice(0, 1) : value,
  ]);
  const { error } = projectSchema.safeParse(Object.fromEntries(outline));
  return error?.issues.some(({ code }) => code === 'invalid_type') ?? false;
}
