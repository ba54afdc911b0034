import { saveAs } from '../host/host';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';

export function saveProjectFile({ project, savedPlan, store }: Workspace): Promise<void> {
  return activity.run('Packing the project', 'The copy was not saved', async ({ engine }) => {
    const mapSource = project.map && (await store.map(project.map.id)).source;
    const bytes = await engine.call('writeProjectFile', {
      project,
      plans: savedPlan ? [savedPlan] : [],
      mapSource,
    });
    const fileName = await saveAs(project.name, 'gaps', bytes);
    if (fileName) activity.report(`Saved ${fileName}`);
  });
}
