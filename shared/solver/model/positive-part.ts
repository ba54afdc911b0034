/** `Math.max(value, 0)` without a branch, which the processor could not predict. */
export function positivePart(value: number): number {
  return (value + Math.abs(value)) / 2;
}
