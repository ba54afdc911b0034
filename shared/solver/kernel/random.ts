// The high half of Knuth's 64-bit linear congruential generator.
let state: u64 = 0;

export function seedRandom(seed: u32): void {
  state = seed;
}

function draw(): u64 {
  // Written in halves, since a JavaScript parser would round the whole multiplier.
  state = state * ((u64(0x5851f42d) << 32) | 0x4c957f2d) + 1;
  return state >> 32;
}

/** Uniform in [0, 1). */
export function fraction(): f64 {
  return f64(i64(draw())) * (1 / f64(0x100000000));
}

/** A whole number from 0 to `bound - 1`. */
export function below(bound: i32): i32 {
  return i32((draw() * u64(bound)) >> 32);
}
