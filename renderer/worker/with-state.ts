/** A table of operations as its callers see it: without the state that each takes first. */
export type WithState<Table> = {
  [Name in keyof Table]: Table[Name] extends (state: never, ...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : never;
};

/** The state that satisfies every operation of a table. */
type StateOf<Table> =
  Table extends Record<string, (state: infer State, ...args: never[]) => unknown> ? State : never;

/** Hands `state` to every operation of a table, as its first argument. */
export function withState<
  Table extends Record<string, (state: never, ...args: never[]) => unknown>,
>(table: Table, state: StateOf<Table>): WithState<Table> {
  const bound = Object.entries(table).map(([name, operation]) => [
    name,
    (...args: never[]) => operation(state as never, ...args),
  ]);
  return Object.fromEntries(bound) as WithState<Table>;
}
