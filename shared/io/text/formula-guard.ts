// A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first.

/** Apostrophes that are already there count, so that taking one off always gives the text back. */
const LIKE_FORMULA = /^'*\s*[=+\-@]/;

export function guarded(text: string): string {
  return LIKE_FORMULA.test(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && LIKE_FORMULA.test(cell) ? cell.slice(1) : cell;
}
