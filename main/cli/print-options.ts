import { UNITS } from '../../shared/base/units';
import { UserError } from '../../shared/base/user-error';
import { PAPERS, printSchema, SHEET_SECTIONS, USUAL_PRINT } from '../../shared/model/print-schema';
import type { Project } from '../../shared/model/project';
import { readInput } from './io';
import type { ArgumentsOf } from './options/arguments';
import { flag, group, optional } from './options/option';
import { listOf, oneOf, TEXT } from './options/value-types';

export const PRINT_OPTIONS = group('Sheets', {
  paper: optional({
    placeholder: 'SIZE',
    type: oneOf(PAPERS),
    help: 'The paper.',
    byDefault: `the project's, or ${USUAL_PRINT.paper}`,
  }),
  units: optional({
    placeholder: 'UNITS',
    type: oneOf(UNITS),
    help: 'For distances, also in exports.',
    byDefault: "the project's, or km",
  }),
  sections: optional({
    placeholder: 'NAMES',
    type: listOf(SHEET_SECTIONS),
    help: 'What to print.',
    byDefault: "the project's, or all",
  }),
  'large-print': flag('Uses larger type.'),
  organisation: optional({ placeholder: 'NAME', type: TEXT, help: 'The name on the sheets.' }),
  logo: optional({ placeholder: 'FILE', type: TEXT, help: 'A PNG or JPEG picture of up to 1 MB.' }),
});

/** How each kind of picture starts, in base 64. */
const PICTURE_MARKS = Object.entries({ png: 'iVBORw0K', jpeg: '/9j/' });

/** The options overrule the project's own print settings. */
export async function withPrintOptions(
  project: Project,
  given: ArgumentsOf<typeof PRINT_OPTIONS>,
): Promise<Project> {
  const { settings, print: own = USUAL_PRINT } = project;
  const [sections, logoPath] = [given.get('sections'), given.get('logo')];
  return {
    ...project,
    settings: { ...settings, units: given.get('units') ?? settings.units },
    print: {
      paper: given.get('paper') ?? own.paper,
      leftOut: sections ? SHEET_SECTIONS.filter((name) => !sections.includes(name)) : own.leftOut,
      isLargePrint: given.get('large-print') || own.isLargePrint,
      organisation: given.get('organisation') ?? own.organisation,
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
