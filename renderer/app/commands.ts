import type { Command } from '../../shared/host/desktop';
import { planRoutes } from '../features/plan/plan-routes';
import { saveProjectFile } from '../features/projects/project-files';
import { session } from '../features/projects/session.svelte';
import { activity } from '../state/activity.svelte';
import { screen } from '../state/screen.svelte';
import type { Workspace } from './workspace';

/** Undo and Redo belong to a text field while it has the focus. True if that was so. */
export function runInTextField({ kind }: Command): boolean {
  const isInText = document.activeElement?.matches(':read-write') ?? false;
  if (!isInText || (kind !== 'undo' && kind !== 'redo')) return false;
  document.execCommand(kind);
  return true;
}

/** Does what a menu, or a double click on a file, asks for. */
export async function runCommand(command: Command, workspace: Workspace | null): Promise<void> {
  if (document.querySelector('dialog[open]')) {
    if (command.kind === 'file')
      activity.report(`${command.name} was not opened`, ['Finish with the open dialog first.']);
    return;
  }
  // A field commits what was typed in it when it loses the focus.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  screen.showsLab = false;
  switch (command.kind) {
    case 'new':
      if (await session.close()) await session.create(command.job);
      return;
    case 'recent':
      if (workspace?.doc.project.id !== command.id && (await session.close()))
        await session.open(command);
      return;
    case 'file':
      if (await session.close()) await session.addFile(new File([command.bytes], command.name));
      return;
    case 'close':
      await session.close();
      return;
    case 'save-copy':
      if (workspace) await saveProjectFile(workspace.doc);
      return;
    case 'plan':
      if (workspace?.panel.nextStep() === 'plan')
        await planRoutes(workspace.doc, workspace.selection, workspace.panel);
      else workspace?.panel.showNextStep();
      return;
    case 'print':
      if (workspace) workspace.panel.openStep = 'print';
      return;
    case 'undo':
    case 'redo':
      workspace?.doc[command.kind]();
  }
}
