import { saveAs } from '../../host/host';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';

export function saveProjectFile(doc: ProjectDocument): Promise<void> {
  return activity.run('Packing the project', 'The copy was not saved', async ({ worker }) => {
    await doc.settled();
    const { project, store } = doc;
    const bytes = await worker.call('writeProjectFile', await store.bundle(project));
    const fileName = await saveAs(project.name, 'gaps', bytes);
    if (fileName) activity.report(`Saved ${fileName}`);
  });
}
