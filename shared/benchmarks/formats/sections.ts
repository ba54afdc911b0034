import { quoted, UserError } from '../../base/user-error';
import { countOn, Header, lineError } from './lines';
import type { Line } from './lines';

export interface Section {
  heading: Line;
  rows: Line[];
}

export type SectionRowReader<T> = (line: Line, words: string[]) => T;

/** What a section has a row for, and the key that says how many of those there are. */
export interface Listed {
  noun: string;
  key: string;
  count: number;
}

/** A TSPLIB file, split into its header and its sections. */
export class Sections {
  readonly header = new Header();
  private readonly sections = new Map<string, Section>();

  constructor(lines: Line[], known: string[]) {
    let section: Section | null = null;
    for (const line of lines) {
      const word = line.text.toUpperCase().replace(/ ?:$/, '');
      if (word === 'EOF') break;
      if (/^\w+_SECTION$/.test(word)) {
        if (!known.includes(word))
          throw lineError(line, `problems with a ${word} cannot be solved.`);
        if (this.has(word)) throw lineError(line, `there is a second ${word}.`);
        this.sections.set(word, (section = { heading: line, rows: [] }));
      } else if (this.header.add(line)) {
        section = null;
      } else if (section) {
        section.rows.push(line);
      } else {
        throw lineError(line, `expected "KEY : value" or a section, not ${quoted(line.text)}.`);
      }
    }
  }

  has(name: string): boolean {
    return this.sections.has(name);
  }

  require(name: string): Section {
    const section = this.sections.get(name);
    if (!section) throw new UserError(`there is no ${name}. Is the file cut short?`);
    return section;
  }

  /** Reads a section that has one row for each node or vehicle, in any order. Null if it is absent. */
  column<T>(name: string, listed: Listed, width: number, read: SectionRowReader<T>): T[] | null {
    if (!this.has(name)) return null;
    const { heading, rows } = this.require(name);
    const { noun, key, count } = listed;
    if (rows.length !== count) {
      throw lineError(heading, `${key} is ${count}, but ${heading.text} has ${rows.length} rows.`);
    }
    const values = new Array<T>(count);
    for (const line of rows) {
      const [id, ...words] = line.text.split(/\s+/);
      const index = indexOn(line, id, listed);
      if (words.length < width)
        throw lineError(line, `expected a ${noun} and ${width} more numbers.`);
      if (index in values) throw lineError(line, `${noun} ${id} is listed twice.`);
      values[index] = read(line, words);
    }
    return values;
  }
}

/** A file's number from 1, as an index from 0. */
export function indexOn(line: Line, word: string, { noun, count }: Listed): number {
  const id = countOn(line, word, `the ${noun}`);
  if (id < 1 || id > count) throw lineError(line, `${noun} ${id} is not between 1 and ${count}.`);
  return id - 1;
}
