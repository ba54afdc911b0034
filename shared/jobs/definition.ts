import type { ExportJob } from '../io/export/export-job';
import type { SheetJob } from '../sheets/document/sheet-job';

/**
 * All that is particular to one job. Each layer declares the part that it asks for.
 * The window loads every definition at launch, so none may import a PDF, font or file writer.
 */
export type JobDefinition = SheetJob & ExportJob;
