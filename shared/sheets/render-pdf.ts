import boldFont from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import normalFont from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';
// The browser build runs in Node too, and cannot read the disk.
import pdfMake from 'pdfmake/build/pdfmake';
import type { Plan } from '../project/plan';
import type { Project } from '../project/project';
import type { RoadMap } from '../roads/road-map';
import { SHEET_FONT, sheetPack } from './sheet-pack';

const base64Of = (dataUrl: string): string => dataUrl.slice(dataUrl.indexOf(',') + 1);

pdfMake.addVirtualFileSystem({ normal: base64Of(normalFont), bold: base64Of(boldFont) });
pdfMake.setFonts({
  [SHEET_FONT]: { normal: 'normal', bold: 'bold', italics: 'normal', bolditalics: 'bold' },
});
pdfMake.setUrlAccessPolicy(() => false);

/** This module is large: import it on demand. */
export async function renderSheets(
  project: Project,
  plan: Plan,
  map: RoadMap | null,
): Promise<Uint8Array> {
  const blob = await pdfMake.createPdf(sheetPack(project, plan, map)).getBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
