/** A seeded generator (Doty-Humphrey's sfc32), so that a run can be repeated exactly. */
export class Random {
  private readonly state: Int32Array;

  /** Each `stream` of one seed is a different sequence: one for each worker. */
  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(stream, seed, seed / 2 ** 32, 1);
    for (let warmUp = 0; warmUp < 20; warmUp++) this.fraction();
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `bound - 1`. */
  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  between(low: number, high: number): number {
    return low + this.fraction() * (high - low);
  }
}
