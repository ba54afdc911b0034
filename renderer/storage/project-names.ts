import type { Project } from '../../shared/model/project';
import type { ProjectRow } from './rows';

type Named = Pick<Project, 'id' | 'name'>;

/** Case is ignored, as it is in the names of files. A project in the bin holds no name. */
export function isNameTaken({ id, name }: Named, rows: ProjectRow[]): boolean {
  const key = name.toLowerCase();
  return rows.some(
    (row) => row.id !== id && row.binnedAt === undefined && row.project.name.toLowerCase() === key,
  );
}

/** The project's own name, with a number after it if another has that. */
export function freeName({ id, name: wanted }: Named, rows: ProjectRow[]): string {
  let name = wanted;
  for (let copy = 2; isNameTaken({ id, name }, rows); copy++) name = `${wanted} ${copy}`;
  return name;
}
