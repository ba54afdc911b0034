import boldFont from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import normalFont from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';
import { jsPDF } from 'jspdf';
import { distinct } from '../../base/collections';
import { UserError } from '../../base/user-error';
import type { PagePoint } from '../../cartography/polyline';
import type { PrintSettings } from '../../model/print-schema';

export const INK = '#111418';
export const MUTED = '#555555';
export const PAPER = '#ffffff';
const BEYOND_ASCII = /[^ -~]/gu;
const FONT = 'DejaVu';
/** Stands for a character that the font lacks. */
const MISSING = '□';
/** From the middle of a line of capitals to its baseline, as a share of the size. */
const HALF_CAP = 0.36;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Type {
  size: number;
  isBold?: boolean;
  colour?: string;
}

interface Setting extends Type {
  /** The share of the text's width that lies before its point: 0, 0.5 or 1. */
  anchor?: number;
  /** In radians, clockwise. */
  angle?: number;
  hasHalo?: boolean;
}

/** A PDF to draw on, in points from the top left of the page. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  private readonly pdf: jsPDF;
  private readonly widths = new Map<string, number>();

  constructor(paper: PrintSettings['paper'], title: string) {
    const pdf = (this.pdf = new jsPDF({
      unit: 'pt',
      format: paper.toLowerCase(),
      compress: true,
      floatPrecision: 3,
      putOnlyUsedFonts: true,
    }));
    for (const [style, dataUrl] of [
      ['normal', normalFont],
      ['bold', boldFont],
    ]) {
      pdf.addFileToVFS(style, dataUrl.slice(dataUrl.indexOf(',') + 1));
      pdf.addFont(style, FONT, style);
    }
    pdf.setProperties({ title, creator: 'GAPS Route Planner' });
    [this.width, this.height] = [
      pdf.internal.pageSize.getWidth(),
      pdf.internal.pageSize.getHeight(),
    ];
    pdf.deletePage(1);
  }

  get pageCount(): number {
    return this.pdf.getNumberOfPages();
  }

  addPage(): void {
    this.pdf.addPage().setLineCap('round').setLineJoin('round');
  }

  /** From 1. */
  turnTo(page: number): void {
    this.pdf.setPage(page);
  }

  lackedIn(text: string): string[] {
    return distinct(tidied(text).match(BEYOND_ASCII) ?? []).filter(
      (character) => !this.canPrint(character),
    );
  }

  /** On one line, with a box in place of each character that cannot be printed. */
  printable(text: string): string {
    return tidied(text).replace(BEYOND_ASCII, (character) =>
      this.canPrint(character) ? character : MISSING,
    );
  }

  widthOf(text: string, { size, isBold = false }: Type): number {
    let total = 0;
    for (const character of text) {
      const key = isBold ? `${character}bold` : character;
      const width = this.widths.get(key) ?? this.use({ size: 1, isBold }).getTextWidth(character);
      this.widths.set(key, width);
      total += width;
    }
    return total * size;
  }

  /** The point is halfway up the capitals. */
  text(text: string, [x, y]: PagePoint, setting: Setting): void {
    if (text === '') return;
    const { anchor = 0, angle = 0, size, colour = INK, hasHalo } = setting;
    const shown = this.printable(text);
    const [back, down] = [anchor > 0 ? anchor * this.widthOf(shown, setting) : 0, HALF_CAP * size];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [left, base] = [x - back * cos - down * sin, y - back * sin + down * cos];
    const turned = angle === 0 ? {} : { angle: (-angle * 180) / Math.PI };
    const pdf = this.use(setting).setTextColor(colour);
    if (hasHalo)
      pdf
        .setDrawColor(PAPER)
        .setLineWidth(size / 3.5)
        .text(shown, left, base, { ...turned, renderingMode: 'stroke' });
    pdf.text(shown, left, base, { ...turned, renderingMode: 'fill' });
  }

  stroke(lines: PagePoint[][], colour: string, width: number, dashes: number[] = []): void {
    if (lines.every(({ length }) => length < 2)) return;
    const { pdf } = this;
    pdf.setDrawColor(colour).setLineWidth(width);
    if (dashes.length > 0) pdf.setLineDashPattern(dashes, 0);
    this.trace(lines).stroke();
    if (dashes.length > 0) pdf.setLineDashPattern([], 0);
  }

  fill(rings: PagePoint[][], colour: string): void {
    if (rings.every(({ length }) => length < 2)) return;
    this.pdf.setFillColor(colour);
    this.trace(rings).fillEvenOdd();
  }

  rectangle(
    { x, y, width, height }: Box,
    fill: string | null,
    edge: string | null,
    radius = 0,
  ): void {
    const { pdf } = this;
    if (fill) pdf.setFillColor(fill);
    if (edge) pdf.setDrawColor(edge).setLineWidth(0.6);
    const style = fill && edge ? 'FD' : fill ? 'F' : 'S';
    if (radius > 0) pdf.roundedRect(x, y, width, height, radius, radius, style);
    else pdf.rect(x, y, width, height, style);
  }

  /** Draws nothing outside the box, in points from its corner. */
  within({ x, y, width, height }: Box, draw: () => void): void {
    const { pdf } = this;
    pdf.saveGraphicsState().rect(x, y, width, height, null).clip().discardPath();
    pdf.setCurrentTransformationMatrix(pdf.Matrix(1, 0, 0, 1, x, -y));
    draw();
    pdf.restoreGraphicsState();
  }

  /** As large as fits, against the box's right edge. Returns the width that it took. */
  picture(dataUrl: string, { x, y, width, height }: Box): number {
    try {
      const size = this.pdf.getImageProperties(dataUrl);
      const scale = Math.min(width / size.width, height / size.height);
      this.pdf.addImage(
        dataUrl,
        size.fileType,
        x + width - scale * size.width,
        y,
        scale * size.width,
        scale * size.height,
        'logo',
      );
      return scale * size.width;
    } catch {
      throw new UserError('The logo is damaged. Choose it again, or remove it.');
    }
  }

  bytes(): Uint8Array {
    return new Uint8Array(this.pdf.output('arraybuffer'));
  }

  private canPrint(character: string): boolean {
    return (
      character.length === 1 &&
      ['normal', 'bold'].every((style) => {
        const font = this.pdf.setFont(FONT, style).getFont().metadata as {
          characterToGlyph(code: number): number;
        };
        return font.characterToGlyph(character.charCodeAt(0)) > 0;
      })
    );
  }

  private use({ size, isBold }: Type): jsPDF {
    return this.pdf.setFont(FONT, isBold ? 'bold' : 'normal').setFontSize(size);
  }

  private trace(lines: PagePoint[][]): jsPDF {
    const { pdf } = this;
    for (const line of lines)
      line.forEach(([x, y], at) => (at === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y)));
    return pdf;
  }
}

function tidied(text: string): string {
  return text
    .normalize()
    .replace(/(?:(?!\u00a0)[\s\p{Cc}])+/gu, ' ')
    .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '');
}
