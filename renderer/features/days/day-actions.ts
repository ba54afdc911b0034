import type { Day, DayLink } from '../../../shared/model/day-schema';
import { isoDate, openDay } from '../../../shared/model/days';
import { emptyDay } from '../../../shared/model/defaults';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import { newDay } from '../../state/new-day';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';

async function show(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  day: Day,
  from = doc.project,
): Promise<void> {
  const { edit, days } = openDay(from, day);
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
    await show(doc, selection, mapState, panel, await newDay(doc, date, carriesOver));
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
    await show(doc, selection, mapState, panel, await doc.store.day(id));
  } catch (error) {
    activity.fail('The day was not opened', error);
  }
}

/** The latest of the other days takes its place, or else an empty today. */
export async function deleteDay(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
): Promise<void> {
  try {
    await doc.settled();
    const latest = doc.project.otherDays
      .toSorted((a, b) => (a.date ?? '').localeCompare(b.date ?? ''))
      .at(-1);
    const next = latest
      ? await doc.store.day(latest.id)
      : emptyDay(isoDate(new Date()), doc.project);
    // An empty day is not kept when another is opened.
    await show(doc, selection, mapState, panel, next, {
      ...doc.project,
      ...emptyDay(null, doc.project),
    });
    activity.report('Deleted the day. Undo brings it back.');
  } catch (error) {
    activity.fail('The day was not deleted', error);
  }
}
