import { readProjectFile, writeProjectFile } from '../../shared/io/projects/project-file';
import { Database } from './database';
import { ProjectStore } from './project-store';

/** A stored project as a `.gaps` file, or null if it has gone. A worker reads it, to spare the window. */
export async function packStored(id: string): Promise<{ name: string; bytes: Uint8Array } | null> {
  const store = new ProjectStore(new Database());
  const project = (await store.row(id))?.project;
  if (!project) return null;
  const bytes = writeProjectFile(await store.bundle(project));
  // A backup that would not open must never take the place of one that does.
  readProjectFile(project.name, bytes);
  return { name: project.name, bytes };
}
