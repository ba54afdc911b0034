import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import { isNameTaken } from '../../storage/project-names';
import { catalogue } from './catalogue.svelte';

export function nameTaken(name: string): string {
  return `Another project is called ${name}.`;
}

/** A name that is empty, or is another project's, changes nothing. */
export function renameProject(doc: ProjectDocument, name: string): void {
  const { project } = doc;
  if (name === '' || name === project.name) return;
  if (isNameTaken({ id: project.id, name }, catalogue.projects))
    activity.report('The project was not renamed', [nameTaken(name)]);
  else void doc.edit({ name });
}
