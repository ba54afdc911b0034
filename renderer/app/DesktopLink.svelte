<script lang="ts">
  import { onMount } from 'svelte';
  import { commandSchema, MAX_RECENT } from '../../shared/host/desktop';
  import type { Command, Desktop } from '../../shared/host/desktop';
  import { catalogue } from '../features/projects/catalogue.svelte';
  import { session } from '../features/projects/session.svelte';
  import { activity } from '../state/activity.svelte';
  import { runCommand, runInTextField } from './commands';
  import type { Workspace } from './workspace';

  const { desktop, workspace }: { desktop: Desktop; workspace: Workspace | null } = $props();

  const LABEL_LENGTH = 80;

  /** Files that are opened during an activity wait for its end. */
  let files = $state.raw<Command[]>([]);
  let isRunningCommand = $state(false);
  const isBusy = $derived(isRunningCommand || activity.current !== null);
  const openName = $derived(session.doc?.project.name.slice(0, LABEL_LENGTH) ?? null);

  function start(command: Command): void {
    isRunningCommand = true;
    void runCommand(command, workspace).finally(() => (isRunningCommand = false));
  }

  function receive(message: unknown): void {
    const command = commandSchema.parse(message);
    if (command.kind === 'file') files = [...files, command];
    else if (!runInTextField(command) && !isBusy) start(command);
  }

  onMount(() => void desktop.listen(receive));

  $effect(() => {
    if (isBusy || files.length === 0) return;
    start(files[0]);
    files = files.slice(1);
  });

  $effect(() => {
    const recent = catalogue.projects
      .filter(({ id }) => id !== session.doc?.project.id)
      .slice(0, MAX_RECENT)
      .map(({ id, project }) => ({ id, name: project.name.slice(0, LABEL_LENGTH) }));
    void desktop.showStatus({ recent, openName, isBusy: activity.current !== null });
  });

  $effect(() => {
    const progress = activity.current ? (activity.current.progress ?? 'unknown') : 'none';
    void desktop.showProgress(typeof progress === 'number' ? Math.min(progress, 1) : progress);
  });
</script>
