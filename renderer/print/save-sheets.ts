import { saveAs } from '../host/host';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';

export async function saveSheets({ project, savedPlan, packedRoads }: Workspace): Promise<void> {
  if (!savedPlan) return;
  await activity.run(
    'Drawing the route sheets',
    'The sheets were not saved',
    async ({ engine }) => {
      const pdf = await engine.call('renderSheets', project, savedPlan, packedRoads);
      const fileName = await saveAs(`${project.name} route sheets`, 'pdf', pdf);
      if (fileName) activity.report(`Saved ${fileName}`);
    },
  );
}
