import { z } from '../base/zod';

export const PAPERS = ['A4', 'Letter'] as const;
export const SHEET_SECTIONS = [
  'summary',
  'map',
  'details',
  'list',
  'directions',
  'loading',
  'reverses',
] as const;
export type SheetSection = (typeof SHEET_SECTIONS)[number];
const MAX_LOGO_CHARACTERS = 1_500_000;

/** How a project's sheets are printed. It is no input to a plan. */
export const printSchema = z.object({
  paper: z.enum(PAPERS),
  /** So that a section of a later release is printed until it is turned off. */
  leftOut: z.array(z.enum(SHEET_SECTIONS)),
  isLargePrint: z.boolean(),
  organisation: z.string(),
  logo: z
    .string()
    .max(MAX_LOGO_CHARACTERS)
    .regex(/^data:image\/(png|jpeg);base64,[\w+/=]+$/)
    .nullable(),
});

export type PrintSettings = z.infer<typeof printSchema>;

export const USUAL_PRINT: PrintSettings = {
  paper: 'A4',
  leftOut: [],
  isLargePrint: false,
  organisation: '',
  logo: null,
};
