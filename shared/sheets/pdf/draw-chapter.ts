import type { PrintSettings } from '../../model/print-schema';
import type { Blank, Block, Chapter } from '../document/blocks';
import type { Figure } from '../figures/figure-job';
import { drawMap } from '../maps/draw-map';
import { MUTED } from '../canvas/canvas';
import { setterFor } from './draw-table';
import { LEADING, LEAST_MAP_ROOM, MARGIN } from './flow';
import type { PageFlow } from './flow';

const WARNING = '#a51d1d';
const OUTLINE = '#888888';
const LOGO = { width: 130, height: 34 };
const BLANKS_ACROSS = 6;
const MAP_GAP = 7;

export function drawChapter(
  flow: PageFlow,
  { title, blocks }: Chapter,
  { logo }: PrintSettings,
): void {
  flow.newPage();
  const logoWidth = logo
    ? flow.canvas.picture(logo, { x: MARGIN + flow.width - LOGO.width, y: flow.y - 4, ...LOGO })
    : 0;
  const type = { size: 20, isBold: true };
  const top = flow.y;
  flow.paragraph(flow.clipped(title, type, flow.width - logoWidth - 8), type);
  if (logo) flow.y = top + LOGO.height - 2;
  for (const block of blocks) drawBlock(flow, block);
}

/** The lines at the head and the foot of a page. */
export function drawMargins(
  flow: PageFlow,
  lines: Record<'topLeft' | 'topRight' | 'bottomLeft' | 'bottomRight', string>,
): void {
  const { canvas, width } = flow;
  const type = { size: 7.5 * Math.sqrt(flow.zoom), colour: MUTED };
  const pair = (left: string, right: string, y: number, isBold: boolean): void => {
    const rightText = flow.clipped(right, type, width / 2);
    const room = width - canvas.widthOf(rightText, type) - 12;
    canvas.text(flow.clipped(left, { ...type, isBold }, room), [MARGIN, y], { ...type, isBold });
    canvas.text(rightText, [MARGIN + width, y], { ...type, anchor: 1 });
  };
  pair(lines.topLeft, lines.topRight, MARGIN + 2, true);
  pair(lines.bottomLeft, lines.bottomRight, canvas.height - MARGIN + 2, false);
}

function drawBlock(flow: PageFlow, block: Block): void {
  const { zoom } = flow;
  switch (block.kind) {
    case 'table':
      if (block.rows.length > 0) setterFor(flow, block).draw((own) => drawBlock(flow, own));
      return;
    case 'figures':
      if (block.entries.length > 0) drawFigures(flow, block.entries);
      return;
    case 'blanks':
      drawBlanks(flow, block.entries);
      return;
    case 'map':
      drawMapBlock(flow, block);
      return;
    case 'close-ups':
      drawCloseUps(flow, block);
      return;
    case 'filling-map':
      drawFillingMap(flow, block);
      return;
    case 'note':
    case 'caution':
      flow.y += 3;
      flow.paragraph(
        block.text,
        block.kind === 'note'
          ? { size: 8 * zoom, colour: MUTED }
          : { size: 9 * zoom, isBold: true, colour: WARNING },
      );
  }
}

/** Headline figures in a row, each under a small label. */
function drawFigures(flow: PageFlow, entries: Figure[]): void {
  const { canvas } = flow;
  const { small, heading: large } = flow.types;
  const height = LEADING * (small.size + large.size) + 5;
  let x = 0;
  for (const [label, value] of entries) {
    const width = Math.max(canvas.widthOf(label, small), canvas.widthOf(value, large));
    if (x + width > flow.width) {
      x = 0;
      flow.y += height;
    }
    canvas.text(label, [MARGIN + x, flow.y + 5 + small.size / 2], small);
    canvas.text(value, [MARGIN + x, flow.y + height - large.size * 0.6], large);
    x += width + 20;
  }
  flow.y += height;
}

function drawBlanks(flow: PageFlow, blanks: Blank[]): void {
  const { canvas, zoom } = flow;
  const across =
    blanks.length * zoom > BLANKS_ACROSS ? Math.ceil(blanks.length / 2) : blanks.length;
  const [width, height] = [flow.width / across, 30];
  flow.y += 7;
  blanks.forEach((blank, at) => {
    const [label, value] = typeof blank === 'string' ? [blank, ''] : blank;
    const [x, y] = [MARGIN + (at % across) * width, flow.y + Math.floor(at / across) * height];
    canvas.rectangle({ x, y, width, height }, null, OUTLINE);
    canvas.text(label, [x + 3, y + 6 * zoom], { size: 6.5 * zoom, colour: MUTED });
    if (value === '') return;
    const type = { size: 9 * Math.sqrt(zoom), isBold: true };
    canvas.text(flow.clipped(value, type, width - 6), [x + 3, y + height - 9], type);
  });
  flow.y += Math.ceil(blanks.length / across) * height;
}

function keyHeightOf(flow: PageFlow, key: string): number {
  const { small } = flow.types;
  return flow.wrapped(key, small, flow.width).length * LEADING * small.size + 5;
}

function drawFillingMap(flow: PageFlow, block: Extract<Block, { kind: 'filling-map' }>): void {
  const { key } = block;
  flow.makeRoom(LEAST_MAP_ROOM);
  const height = Math.floor(flow.bottom - flow.y - MAP_GAP - keyHeightOf(flow, key)) - 1;
  drawMapBlock(flow, { kind: 'map', title: '', picture: block.pictureOf(height), key });
}

function drawCloseUps(flow: PageFlow, { maps }: Extract<Block, { kind: 'close-ups' }>): void {
  const type = { size: flow.types.small.size, isBold: true };
  const { width, height } = maps[0].picture.frame;
  const titleHeight = LEADING * type.size + 2;
  const gap = (flow.width - maps.length * width) / Math.max(maps.length - 1, 1);
  flow.y += MAP_GAP;
  flow.makeRoom(titleHeight + height);
  maps.forEach(({ title, picture }, at) => {
    const box = { x: MARGIN + at * (width + gap), y: flow.y + titleHeight, width, height };
    flow.canvas.text(flow.clipped(title, type, width), [box.x, box.y - titleHeight / 2], type);
    flow.canvas.within(box, () => drawMap(flow.canvas, picture, flow.zoom));
    flow.canvas.rectangle(box, null, OUTLINE);
  });
  flow.y += titleHeight + height;
}

function drawMapBlock(
  flow: PageFlow,
  { title, picture, key }: Extract<Block, { kind: 'map' }>,
): void {
  const { width, height } = picture.frame;
  const { heading, small } = flow.types;
  if (flow.y > flow.top) flow.y += MAP_GAP;
  flow.makeRoom((title ? LEADING * heading.size : 0) + height + keyHeightOf(flow, key));
  flow.paragraph(title, heading);
  const box = { x: MARGIN, y: flow.y + 2, width, height };
  flow.canvas.within(box, () => drawMap(flow.canvas, picture, flow.zoom));
  flow.canvas.rectangle(box, null, OUTLINE);
  flow.y += height + 5;
  flow.paragraph(key, small);
}
