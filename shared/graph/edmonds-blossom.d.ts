declare module 'edmonds-blossom-fixed' {
  /** Takes edges as [a, b, weight], and returns each vertex's mate, or -1 for none. */
  export default function maximumWeightMatching(
    edges: number[][],
    maxCardinality: boolean,
  ): number[];
}
