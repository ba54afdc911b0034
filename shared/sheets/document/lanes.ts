import { groupBy } from '../../base/collections';
import type { RouteRow } from '../../cartography/route-parts';

const MOST_LANES = 3;

export interface LaneUse {
  /** How often most of the row has been driven the same way, counting this time. */
  lane: number;
  /** Whether most of it is driven again, either way. */
  isShared: boolean;
}

/** By row. A road that is driven again is drawn further out, so that both drives can be followed. */
export function lanesOf(rows: RouteRow[]): LaneUse[] {
  const stepsOf = ({ line }: RouteRow): [ahead: string, back: string][] =>
    line
      .slice(1)
      .map((point, at) => [
        `${line[at].join()} ${point.join()}`,
        `${point.join()} ${line[at].join()}`,
      ]);
  const steps = rows.map(stepsOf);
  const drives = groupBy(
    steps.flatMap((own, row) => own.map(([ahead]) => ({ ahead, row }))),
    ({ ahead }) => ahead,
  );
  return steps.map((own, row) => {
    const times = own
      .map(([ahead]) => drives.get(ahead)?.filter((drive) => drive.row <= row).length ?? 1)
      .sort((a, b) => a - b);
    const shared = own.filter(
      ([ahead, back]) => drives.has(back) || drives.get(ahead)?.length !== 1,
    );
    return {
      lane: Math.min(times.at(times.length >> 1) ?? 1, MOST_LANES),
      isShared: 2 * shared.length > own.length,
    };
  });
}
