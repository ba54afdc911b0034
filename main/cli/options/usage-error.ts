/** The command was typed wrongly, as opposed to being given a file that it cannot use. */
export class UsageError extends Error {}

export function missing(option: string): never {
  throw new UsageError(`--${option} is needed.`);
}
