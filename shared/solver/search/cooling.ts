import { SEARCH } from '../model/parameters';

/** Temperatures, in mean leg costs. */
export interface Cooling {
  hot: number;
  cold: number;
}

/** A short search starts cooler, because it has no time to rebuild what it melts. */
export function coolingFor(iterationsPerTask: number): Cooling {
  const haste = Math.min(Math.max(iterationsPerTask, 1) / SEARCH.ampleIterationsPerTask, 1);
  return {
    hot: SEARCH.firstTemperature * haste ** SEARCH.hastePower,
    cold: SEARCH.lastTemperature,
  };
}

/** It falls faster at first than geometric cooling would, which leaves more time for where plans set. */
export function temperatureAt({ hot, cold }: Cooling, progress: number): number {
  return hot * (cold / hot) ** (progress ** SEARCH.coolingPower);
}
