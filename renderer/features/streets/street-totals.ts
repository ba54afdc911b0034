import { sumBy } from '../../../shared/base/collections';
import type { PassWork } from '../../../shared/model/job';
import type { Street } from '../../../shared/model/street-schema';
import { workOfStreet } from '../../../shared/model/streets';
import type { ProjectDocument } from '../../state/document.svelte';

/** What some streets come to, over all their passes. */
export function totalOfStreets(
  { job: { streets: work }, project }: ProjectDocument,
  streets: Street[],
  figure: Exclude<keyof PassWork, 'otherAmounts'>,
): number {
  return work ? sumBy(streets, (street) => workOfStreet(work, street, project)[figure]) : 0;
}
