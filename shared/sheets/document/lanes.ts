import { groupBy } from '../../base/collections';
import type { RouteMove } from '../../cartography/route-moves';

const MOST_LANES = 3;

export interface LaneUse {
  /** How often most of the move has been driven the same way, counting this time. */
  lane: number;
  /** Whether most of it is driven again, either way. */
  isShared: boolean;
}

/** By move. A road that is driven again is drawn further out, so that both drives can be followed. */
export function lanesOf(moves: RouteMove[]): LaneUse[] {
  const stepsOf = ({ line }: RouteMove): [ahead: string, back: string][] =>
    line
      .slice(1)
      .map((point, at) => [
        `${line[at].join()} ${point.join()}`,
        `${point.join()} ${line[at].join()}`,
      ]);
  const steps = moves.map(stepsOf);
  const drives = groupBy(
    steps.flatMap((own, move) => own.map(([ahead]) => ({ ahead, move }))),
    ({ ahead }) => ahead,
  );
  return steps.map((own, move) => {
    const times = own
      .map(([ahead]) => drives.get(ahead)?.filter((drive) => drive.move <= move).length ?? 1)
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
