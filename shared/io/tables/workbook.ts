import { checkBytes } from '../../base/limits';
import { isZip, unzip } from '../../base/unzip';
import { UserError } from '../../base/user-error';
import { readTable } from './table';
import type { Sheet } from './table';

export type { Sheet };

const NOT_A_WORKBOOK = 'this is not an Excel workbook (.xlsx), or it is damaged or cut short.';

/** The sheets of a workbook that are not empty, or a text file as one sheet. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  checkBytes('tableBytes', bytes.length);
  if (!isZip(bytes)) return [{ ...readTable(bytes), name: '' }];
  const sheets = (await readZipped(bytes)).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new UserError('the workbook is empty.');
  return sheets;
}

async function readZipped(bytes: Uint8Array): Promise<Sheet[]> {
  const isWanted = (name: string): boolean =>
    /\.(xml|rels)$|workbook\.bin$/i.test(name) && !/pivotCache|calcChain|externalLinks/i.test(name);
  const entries = unzip(bytes, isWanted, 'unzippedWorkbookBytes', NOT_A_WORKBOOK);
  const parts = new Map([...entries].map(([name, part]) => [name.toLowerCase(), part]));
  const workbookPath = [...parts.keys()].find((name) => /^(xl\/)?workbook\d*\.xml$/.test(name));
  if (workbookPath) return (await import('./xlsx')).readXlsx(parts, workbookPath);
  const content = parts.get('content.xml');
  if (content) return (await import('./ods')).readOds(content);
  throw new UserError(
    parts.has('xl/workbook.bin')
      ? 'this is a binary workbook. In Excel, use Save As and choose Excel Workbook (.xlsx).'
      : NOT_A_WORKBOOK,
  );
}
