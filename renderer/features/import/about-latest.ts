import type { Project } from '../../../shared/model/project';
import type { ProjectDocument } from '../../state/document.svelte';

/** Asks again if the project changed meanwhile, since an edit made from the older one would undo that. */
export async function aboutLatest<Answer>(
  doc: ProjectDocument,
  question: (project: Project) => Promise<Answer>,
): Promise<Answer> {
  const { project } = doc;
  const answer = await question(project);
  return doc.project === project ? answer : aboutLatest(doc, question);
}
