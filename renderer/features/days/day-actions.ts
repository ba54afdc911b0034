import { counted } from '../../../shared/base/units';
import type { DayLink, StoredDay } from '../../../shared/model/day-schema';
import { deleteDay, latestOtherDay, openDay } from '../../../shared/model/days';
import type { Edit } from '../../../shared/model/edit';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import { alreadyCarriedLines, loadDate } from '../../state/new-day';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';

async function show(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  { edit, days }: { edit: Edit; days?: StoredDay[] },
): Promise<void> {
  selection.clear();
  await doc.edit(edit, { days });
  panel.showNextStep();
  mapState.fitToWork();
}

export async function startDay(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  date: string,
  carriesOver: boolean,
): Promise<void> {
  try {
    const opened = await loadDate(doc, date, carriesOver);
    await show(doc, selection, mapState, panel, opened);
    if (opened.carriedCount + opened.alreadyCount > 0)
      activity.report(
        `Carried over ${counted(opened.carriedCount, 'order')}`,
        alreadyCarriedLines(opened),
      );
  } catch (error) {
    activity.fail('The day was not started', error);
  }
}

export async function switchDay(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  { id }: DayLink,
): Promise<void> {
  try {
    await doc.settled();
    const day = await doc.store.day(id);
    await show(doc, selection, mapState, panel, openDay(doc.project, day));
  } catch (error) {
    activity.fail('The day was not opened', error);
  }
}

export async function deleteOpenDay(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
): Promise<void> {
  try {
    await doc.settled();
    const latest = latestOtherDay(doc.project);
    const next = latest && (await doc.store.day(latest.id));
    await show(doc, selection, mapState, panel, { edit: deleteDay(doc.project, next) });
    activity.report('Deleted the day. Undo brings it back.');
  } catch (error) {
    activity.fail('The day was not deleted', error);
  }
}
