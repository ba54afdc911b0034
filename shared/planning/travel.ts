import { distanceM } from '../geo';
import type { LonLat } from '../geo';
import { LegTable } from '../roads/routing/leg-table';
import type { Legs } from '../roads/routing/leg-table';
import { Prices } from '../roads/routing/prices';
import type { Tariff } from '../roads/routing/prices';
import { Router } from '../roads/routing/router';
import type { Snapper } from '../roads/routing/snapper';
import { COST_PER_SECOND, DETOUR_FACTOR, ESTIMATED_METRES_PER_SECOND } from './assumptions';
import type { Layer } from './fleet-roads';
import type { Step } from './itinerary';
import type { Ends } from './task';

/** How the vehicles of one layer get from one piece of work to the next. */
export interface Travel {
  readonly depot: Ends;
  /** Yields the index of each of `from` with its legs, in any order. They hold until the next is asked for. */
  rows(from: Ends[], to: Ends[]): Iterable<[row: number, legs: Legs]>;
  stepsBetween(from: Ends, to: Ends): Step[];
  /** Somewhere near a place that these vehicles can get to. */
  nearest(place: LonLat): Ends;
}

export interface FleetTravel {
  /** By layer. */
  travels: Travel[];
  layerOfType: number[];
}

export function straightLines(depot: Ends): Travel {
  return {
    depot,
    *rows(from, to) {
      for (const [row, { at }] of from.entries()) {
        const metres = Float64Array.from(to, (end) => distanceM(at, end.at) * DETOUR_FACTOR);
        const seconds = metres.map((length) => length / ESTIMATED_METRES_PER_SECOND);
        yield [
          row,
          {
            cost: metres.map((length, column) => length + COST_PER_SECOND * seconds[column]),
            seconds,
          },
        ];
      }
    },
    stepsBetween: () => [],
    nearest: (at) => ({ ...depot, at }),
  };
}

/** For places that are all on the layer's network, so that every leg exists. */
export class RoadTravel implements Travel {
  readonly depot: Ends;
  private readonly router: Router;
  private readonly table: LegTable;

  constructor(
    private readonly layer: Layer,
    private readonly snapper: Snapper,
    tariff: Tariff,
  ) {
    const { graph, network, depot } = layer;
    const prices = new Prices(graph, tariff);
    this.depot = { enter: depot.positions, leave: depot.positions, at: depot.at };
    this.router = new Router(prices);
    this.table = new LegTable(prices, network);
  }

  *rows(from: Ends[], to: Ends[]): Generator<[number, Legs]> {
    // Only the depot has a choice of positions. The router makes it, as it will for the plan itself.
    const hasChoice = ({ enter }: Ends): boolean => enter.length > 1;
    const plainRows = [...from.keys()].filter((row) => !hasChoice(from[row]));
    const choices = [...to.keys()].filter((column) => hasChoice(to[column]));
    const targets = [
      ...to.map(({ enter }) => enter[0]),
      ...choices.map((column) => to[column].enter[1]),
    ];
    for (const [at, { cost, seconds }] of this.table.rows(
      plainRows.map((row) => from[row].leave[0]),
      targets,
    )) {
      choices.forEach((column, choice) => {
        const other = to.length + choice;
        if (cost[other] < cost[column])
          [cost[column], seconds[column]] = [cost[other], seconds[other]];
      });
      yield [plainRows[at], { cost, seconds }];
    }
    for (const [row, ends] of from.entries()) {
      if (!hasChoice(ends)) continue;
      this.router.startFrom(ends.leave);
      const arrivals = to.map((end) => this.reach(end));
      yield [
        row,
        {
          cost: Float64Array.from(arrivals, ({ cost }) => cost),
          seconds: Float64Array.from(arrivals, ({ seconds }) => seconds),
        },
      ];
    }
  }

  stepsBetween(from: Ends, to: Ends): Step[] {
    this.router.startFrom(from.leave);
    return [{ kind: 'drive', spans: this.router.pathTo(this.reach(to)) }];
  }

  nearest(place: LonLat): Ends {
    const { graph, network, depot } = this.layer;
    const { positions, at } = this.snapper.snapStop(graph, network, place) ?? depot;
    return { enter: [positions[0]], leave: [positions[0]], at };
  }

  private reach(to: Ends): NonNullable<ReturnType<Router['reach']>> {
    const arrival = this.router.reach(to.enter);
    if (!arrival) throw new Error('Two places on one network have no path between them.');
    return arrival;
  }
}
