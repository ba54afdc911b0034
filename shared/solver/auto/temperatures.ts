import { SEARCH } from '../search/parameters';

/** In mean leg costs. A short search starts cooler, because it has no time to rebuild what it melts. */
export function temperatures(iterationsPerTask: number): { hot: number; cold: number } {
  const haste = Math.min(Math.max(iterationsPerTask, 1) / SEARCH.ampleIterationsPerTask, 1);
  return {
    hot: SEARCH.firstTemperature * haste ** SEARCH.hastePower,
    cold: SEARCH.lastTemperature,
  };
}
