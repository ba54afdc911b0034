import type { Random } from '../model/random';
import { LegExchange } from './leg-exchange';
import type { Move, MoveClass, MoveContext } from './move';
import { TripSwap } from './trip-swap';
import { VehicleSwap } from './vehicle-swap';

export interface WeightedMove {
  kind: MoveClass;
  /** The share of iterations that start with it. */
  share: number;
}

/**
 * The iterations that are left over only ruin and recreate. Change a share only on the evidence of
 * `npm run bench`.
 */
export const MOVES: WeightedMove[] = [
  { kind: VehicleSwap, share: 0.05 },
  { kind: LegExchange, share: 0.3 },
  { kind: TripSwap, share: 0.15 },
];

/** Draws moves by their shares. `LegExchange` has the share of any that does not suit the problem. */
export class MovePicker {
  private readonly random: Random;
  private readonly moves: Move[];
  private readonly cumulativeShares: Float64Array;

  constructor(context: MoveContext, table: WeightedMove[]) {
    this.random = context.random;
    this.moves = table.map(({ kind }) =>
      kind.suits(context.plan.problem) ? new kind(context) : new LegExchange(context),
    );
    let total = 0;
    this.cumulativeShares = Float64Array.from(table, ({ share }) => (total += share));
  }

  /** Null for an iteration with no move. */
  pick(): Move | null {
    const { moves, cumulativeShares } = this;
    const draw = this.random.fraction();
    for (let at = 0; at < moves.length; at++) if (draw < cumulativeShares[at]) return moves[at];
    return null;
  }
}
