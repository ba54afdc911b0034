/** Returns a function that prints a row. Numbers get two decimals, and NaN means infeasible. */
export function startTable(title, headings, firstWidth = 16) {
  const shown = (cell) =>
    typeof cell !== 'number' ? cell : Number.isNaN(cell) ? 'infeasible' : cell.toFixed(2);
  const printRow = (name, ...cells) =>
    console.log(name.padEnd(firstWidth) + cells.map((cell) => shown(cell).padStart(13)).join(''));
  console.log(`\n${title}`);
  printRow(...headings);
  return printRow;
}
