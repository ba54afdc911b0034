import { SEARCH } from '../model/parameters';

/** Temperatures, in mean leg costs. */
export interface Cooling {
  hot: number;
  cold: number;
}

/**
 * A short search starts cooler, because it has no time to recover from the worse plans that heat
 * lets in.
 */
export function coolingFor(iterationsPerTask: number): Cooling {
  const ampleness = Math.min(Math.max(iterationsPerTask, 1) / SEARCH.ampleIterationsPerTask, 1);
  return {
    hot: SEARCH.firstTemperature * ampleness ** SEARCH.shortRunPower,
    cold: SEARCH.lastTemperature,
  };
}

/**
 * It falls faster at first than geometric cooling would, which leaves more iterations for the low
 * temperatures at which a plan settles.
 */
export function temperatureAt({ hot, cold }: Cooling, progress: number): number {
  return hot * (cold / hot) ** (progress ** SEARCH.coolingPower);
}
