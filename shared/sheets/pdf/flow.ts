import { MUTED } from '../canvas/canvas';
import type { Canvas, Type } from '../canvas/canvas';

export const MARGIN = 36;
const HEADER_HEIGHT = 20;
const FOOTER_HEIGHT = 12;
export const LEADING = 1.22;
/** A map that fills a page starts a new one if less than this is left. */
export const LEAST_MAP_ROOM = 200;

/** Where the next thing goes on the pages of a canvas. */
export class PageFlow {
  readonly top = MARGIN + HEADER_HEIGHT;
  readonly bottom: number;
  readonly width: number;
  readonly types: Record<'heading' | 'small', Type>;
  y = 0;

  /** `zoom` enlarges all type. */
  constructor(
    readonly canvas: Canvas,
    readonly zoom: number,
  ) {
    this.width = canvas.width - 2 * MARGIN;
    this.bottom = canvas.height - MARGIN - FOOTER_HEIGHT;
    this.types = {
      heading: { size: 11 * zoom, isBold: true },
      small: { size: 7.5 * zoom, colour: MUTED },
    };
  }

  newPage(): void {
    this.canvas.addPage();
    this.y = this.top;
  }

  makeRoom(height: number): void {
    if (this.y + height > this.bottom && this.y > this.top) this.newPage();
  }

  paragraph(text: string, type: Type, width = this.width): void {
    for (const line of this.wrapped(text, type, width)) {
      this.makeRoom(LEADING * type.size);
      this.canvas.text(line, [MARGIN, this.y + (LEADING * type.size) / 2], type);
      this.y += LEADING * type.size;
    }
  }

  /** Broken between words or after a hyphen, or inside a word that is too long for a line. A length keeps its unit. */
  wrapped(text: string, type: Type, width: number): string[] {
    const { canvas } = this;
    const lines: string[] = [];
    let line = '';
    for (const piece of canvas
      .printable(text)
      .split(/(?= (?!(?:k?m|yd)\b))|(?<=\p{L}-)(?=\p{L})/u)) {
      const word = piece.trimStart();
      const longer = line === '' ? word : (line + piece).trimEnd();
      if (canvas.widthOf(longer, type) <= width) {
        line = longer;
        continue;
      }
      if (line !== '') lines.push(line);
      line = '';
      for (const character of word) {
        if (line !== '' && canvas.widthOf(line + character, type) > width) {
          lines.push(line);
          line = '';
        }
        line += character;
      }
    }
    return line === '' ? lines : [...lines, line];
  }

  /** Cut short to fit one line. */
  clipped(text: string, type: Type, width: number): string {
    const [first = '', ...rest] = this.wrapped(text, type, width - type.size);
    return rest.length > 0 ? `${first}…` : first;
  }
}
