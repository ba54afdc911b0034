import { counted } from '../../shared/base/units';
import { dayNeededFor, openDate } from '../../shared/model/carry-over';
import type { OpenedDate } from '../../shared/model/carry-over';
import type { ProjectDocument } from './document.svelte';

/** `openDate`, with the stored day that it needs. */
export async function loadDate(
  doc: ProjectDocument,
  date: string,
  carriesOver: boolean,
): Promise<OpenedDate> {
  await doc.settled();
  const link = dayNeededFor(doc.project, date);
  const needed = link && (await doc.store.day(link.id));
  return openDate(doc.project, doc.savedPlan, date, needed, carriesOver);
}

export function alreadyCarriedLines({ alreadyCount }: OpenedDate): string[] {
  if (alreadyCount === 0) return [];
  return [
    `${counted(alreadyCount, 'unserved order was', 'unserved orders were')} on this day already.`,
  ];
}
