import { UNITS } from '../../shared/base/units';
import { UserError } from '../../shared/base/user-error';
import { PAPERS, printSchema, SHEET_SECTIONS, USUAL_PRINT } from '../../shared/model/print-schema';
import type { Project } from '../../shared/model/project';
import type { Arguments } from './arguments';
import { readInput } from './io';

export const PRINT_OPTIONS = ['paper', 'units', 'organisation', 'logo', 'sections'];

/** How each kind of picture starts, in base 64. */
const PICTURE_MARKS = Object.entries({ png: 'iVBORw0K', jpeg: '/9j/' });

/** The options overrule the project's own print settings. */
export async function withPrintOptions(project: Project, given: Arguments): Promise<Project> {
  const { settings, print: own = USUAL_PRINT } = project;
  const [sections, logoPath] = [given.choices('sections', SHEET_SECTIONS), given.text('logo')];
  return {
    ...project,
    settings: { ...settings, units: given.choice('units', UNITS) ?? settings.units },
    print: {
      paper: given.choice('paper', PAPERS) ?? own.paper,
      leftOut: sections ? SHEET_SECTIONS.filter((name) => !sections.includes(name)) : own.leftOut,
      isLargePrint: given.has('large-print') || own.isLargePrint,
      organisation: given.text('organisation') ?? own.organisation,
      logo: logoPath === null ? own.logo : await readLogo(logoPath),
    },
  };
}

async function readLogo(path: string): Promise<string> {
  const text = Buffer.from(await readInput(path)).toString('base64');
  const format = PICTURE_MARKS.find(([, mark]) => text.startsWith(mark))?.[0] ?? 'other';
  const logo = `data:image/${format};base64,${text}`;
  if (!printSchema.shape.logo.safeParse(logo).success)
    throw new UserError(`${path}: a logo must be a PNG or JPEG picture of up to 1 MB.`);
  return logo;
}
