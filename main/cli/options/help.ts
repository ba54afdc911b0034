import { distinct } from '../../../shared/base/collections';
import type { CliCommand } from './command';

const WIDTH = 100;
const INDENT = '  ';
const GAP = '  ';
/** A longer label has a line to itself, so that it does not narrow the help of all the others. */
const LONGEST_LABEL = 26;

export function helpOf({ usage, about, options }: CliCommand): string {
  const rows = Object.entries(options).map(([name, { placeholder, help, group }]) => ({
    label: placeholder === null ? `--${name}` : `--${name} ${placeholder}`,
    help,
    group,
  }));
  const lengths = rows.map(({ label }) => label.length);
  const labelWidth = Math.max(...lengths.filter((length) => length <= LONGEST_LABEL));
  const groups = distinct(rows.map(({ group }) => group)).map((heading) => [
    `${heading}:`,
    ...rows
      .filter(({ group }) => group === heading)
      .flatMap(({ label, help }) => optionLines(label, help, labelWidth)),
  ]);
  const paragraphs = [usage, ...(about ? [wrapped(about, WIDTH)] : []), ...groups];
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}

function optionLines(label: string, help: string, labelWidth: number): string[] {
  const lines = wrapped(help, WIDTH - INDENT.length - labelWidth - GAP.length);
  if (label.length > labelWidth) lines.unshift('');
  return lines.map((line, at) =>
    `${INDENT}${(at === 0 ? label : '').padEnd(labelWidth)}${GAP}${line}`.trimEnd(),
  );
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}
