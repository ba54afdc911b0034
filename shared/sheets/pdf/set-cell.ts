import { INK, MUTED } from '../canvas/canvas';
import type { Type } from '../canvas/canvas';
import type { Headline, PrintedCell, Text, Turns } from '../document/blocks';
import { LEADING } from './flow';
import type { PageFlow } from './flow';

/** A longer text is cut short, so that its row fits on a page. */
const MOST_LINES = 14;
// As shares of the size of type.
const LARGE = 1.15;
const ARROW_WIDTH = 1.2;
const WORD_GAP = 0.45;
const TURN_GAP = 1;

/** A cell's text, in points from its top left corner to the middle of each piece's capitals. */
export interface SetCell {
  pieces: { text: string; type: Type; x: number; y: number }[];
  height: number;
}

interface CellRoom {
  width: number;
  size: number;
  /** Whether each turn has a line of its own. */
  isStacked: boolean;
}

export function setCell(flow: PageFlow, cell: PrintedCell, room: CellRoom): SetCell {
  const set: SetCell = { pieces: [], height: 0 };
  for (const paragraph of Array.isArray(cell) ? cell : textsOf(cell)) {
    if ('turns' in paragraph) addTurns(flow, set, paragraph, room);
    else if ('headline' in paragraph) addHeadline(flow, set, paragraph, room);
    else addText(flow, set, paragraph, room);
  }
  return set;
}

export function textsOf(cell: PrintedCell): Text[] {
  if (typeof cell === 'string') return [{ text: cell }];
  if (Array.isArray(cell)) return cell.filter((paragraph) => 'text' in paragraph);
  return 'text' in cell ? [cell] : [];
}

function addText(flow: PageFlow, set: SetCell, own: Text, { width, size }: CellRoom): void {
  const { text, isBold, isMuted } = own;
  const type = { size, isBold, colour: isMuted ? MUTED : INK };
  for (const line of linesOf(flow, text, type, width)) {
    if (set.height >= 3 * MOST_LINES * LEADING * size) return;
    set.pieces.push({ text: line, type, x: 0, y: set.height + (LEADING * type.size) / 2 });
    set.height += LEADING * type.size;
  }
}

function addHeadline(flow: PageFlow, set: SetCell, { headline }: Headline, room: CellRoom): void {
  const [whole, size] = [headline.join(' '), LARGE * room.size];
  const fits = flow.wrapped(whole, { size, isBold: true }, room.width).length <= 1;
  for (const text of fits ? [whole] : headline)
    addText(flow, set, { text, isBold: true }, { ...room, size });
}

/** A turn is broken only if it is too long for a whole line. */
function addTurns(flow: PageFlow, set: SetCell, { turns }: Turns, room: CellRoom): void {
  const { width, size, isStacked } = room;
  const widthOf = (text: string): number => flow.canvas.widthOf(text, { size });
  const put = (text: string, x: number, type: Partial<Type> = {}): void => {
    set.pieces.push({ text, type: { size, ...type }, x, y: set.height - (LEADING * size) / 2 });
  };
  const indent = ARROW_WIDTH * size;
  let x = Infinity;
  for (const { arrow, text: whole, brief, aside } of turns) {
    const text = isStacked ? whole : brief;
    const asideWidth = aside === '' ? 0 : WORD_GAP * size + widthOf(aside);
    const [first = '', ...rest] = linesOf(flow, text, { size }, width - indent - asideWidth);
    if (isStacked || rest.length > 0 || x + indent + widthOf(first) + asideWidth > width)
      [x, set.height] = [0, set.height + LEADING * size];
    put(arrow, x, { isBold: true });
    put(first, x + indent);
    for (const line of rest) {
      set.height += LEADING * size;
      put(line, indent);
    }
    x += indent + widthOf(rest.at(-1) ?? first);
    put(aside, x + WORD_GAP * size, { colour: MUTED });
    x += rest.length > 0 ? Infinity : asideWidth + TURN_GAP * size;
  }
}

function linesOf(flow: PageFlow, text: string, type: Type, width: number): string[] {
  const all = flow.wrapped(text, type, width);
  return all.length > MOST_LINES ? [...all.slice(0, MOST_LINES - 1), '…'] : all;
}
