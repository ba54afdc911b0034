// Apart from the methods themselves, so that code which only names them does not load the solver.

export const METHOD_NAMES = ['auto', 'gaps', 'savings', 'path-scanning'] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

export const IMPROVER_NAMES = ['none', '2opt'] as const;
export type ImproverName = (typeof IMPROVER_NAMES)[number];

/** The other methods give one fixed answer, so a second worker would only repeat the first. */
export function usesChance(method: MethodName): boolean {
  return method === 'auto' || method === 'gaps';
}
