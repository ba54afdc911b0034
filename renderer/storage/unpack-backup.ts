import { counted } from '../../shared/base/units';
import { inFile } from '../../shared/base/user-error';
import { isManifest } from '../../shared/host/backups';
import { readProjectFile } from '../../shared/io/projects/project-file';
import { JOBS } from '../../shared/jobs/jobs';
import type { ProjectBundle, ProjectRecords } from '../../shared/model/bundle';
import type { Day } from '../../shared/model/day-schema';
import { formatDate, planIdsOf, withPlanIds } from '../../shared/model/days';
import { openRecords, partOf, unpackManifest, unpackMap, unpackRecord } from './backup-format';
import type { PartKind } from './backup-format';

export interface OpenedBackup extends ProjectBundle {
  isBinned: boolean;
  /** A sentence for each thing that the backup should hold, and could not give. */
  losses: string[];
}

/** `parts` are those that could be read, by key. A lost part costs only what it held. */
export function unpackBackup(
  title: string,
  bytes: Uint8Array,
  parts: Map<string, Uint8Array>,
): OpenedBackup {
  if (!isManifest(bytes))
    return { ...readProjectFile(title, bytes, JOBS), isBinned: false, losses: [] };
  return inFile(title, () => {
    const { project, version, isBinned } = unpackManifest(bytes);
    const partsOf = (kind: PartKind): Uint8Array[] =>
      [...parts].filter(([key]) => partOf(key).kind === kind).map(([, part]) => part);
    const [plans, days] = [partsOf('plan').map(unpackRecord), partsOf('day').map(unpackRecord)];
    const records = openRecords({ project, plans, days }, version);
    const mapSource = partsOf('map').map(unpackMap).at(0) ?? null;
    const losses = lossesOf(records, mapSource).map((loss) => `${title}: ${loss}`);
    return { ...withoutLost(records, mapSource), isBinned, losses };
  });
}

function lossesOf(
  { project, plans, days }: ProjectRecords,
  mapSource: Uint8Array | null,
): string[] {
  const found = new Set([...plans, ...days].map(({ id }) => id));
  const lacksPlan = (day: Day): boolean => planIdsOf(day).some((id) => !found.has(id));
  return [
    ...(project.map && !mapSource
      ? [`the map could not be read. Import ${project.map.fileName} again.`]
      : []),
    ...project.otherDays
      .filter(({ id }) => !found.has(id))
      .map(
        ({ date, orderCount }) =>
          `a day with ${counted(orderCount, 'order')} could not be read (${formatDate(date)}).`,
      ),
    ...[project, ...days]
      .filter(lacksPlan)
      .map(({ date }) => `a plan could not be read (${formatDate(date)}).`),
  ];
}

/** The project, pointing only to what is there. */
function withoutLost(
  { project, plans, days }: ProjectRecords,
  mapSource: Uint8Array | null,
): ProjectBundle {
  const found = new Set([...plans, ...days].map(({ id }) => id));
  const { otherDays, map } = project;
  return {
    project: {
      ...withPlanIds(project, (id) => (found.has(id) ? id : undefined)),
      map: mapSource && map,
      otherDays: otherDays.filter(({ id }) => found.has(id)),
    },
    plans,
    days,
    mapSource,
  };
}
