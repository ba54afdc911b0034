import { UserError } from '../../../shared/base/user-error';
import type { ExportFormat } from '../../../shared/io/export/export-plan';
import { jobOf } from '../../../shared/jobs/jobs';
import { saveAs } from '../../host/host';
import { activity } from '../../state/activity.svelte';
import type { Activity } from '../../state/activity.svelte';
import { faultsOf } from './plan-faults';
import type { Printing, PrintRequest } from './printing.svelte';
import { planName } from '../../../shared/model/plan-name';

// Saving, printing and exporting a plan.

const DRAWING = 'Drawing the sheets';

export function saveSheets(printing: Printing): void {
  output(printing, 'Save', DRAWING, 'The sheets were not saved', async (request, { worker }) => {
    const { pdf, warnings } = await printing.sheetsFor(request, worker);
    const what = `${jobOf(request.plan).words.route} sheets`;
    const fileName = await saveAs(titleOf(printing, request, what), 'pdf', pdf);
    if (fileName) activity.report(`Saved ${fileName}`, warnings);
  });
}

export function printSheets(printing: Printing): void {
  output(printing, 'Print', DRAWING, 'The sheets were not printed', async (request, running) => {
    const { pdf } = await printing.sheetsFor(request, running.worker);
    running.label = 'Getting the pages ready to print';
    const { printPages } = await import('./print-pages');
    await printPages(pdf, printing.settings.paper, running);
  });
}

/** `what` goes into the file's name. */
export function saveExport(printing: Printing, format: ExportFormat, what: string): void {
  output(printing, 'Export', 'Exporting', 'Nothing was exported', async (request, { worker }) => {
    const { project, plan, routes } = request;
    if (routes.length === 0 && plan.routes.length > 0)
      throw new UserError(`Choose at least one ${jobOf(plan).words.route}.`);
    const { extension, bytes } = await worker.call('exportPlan', format, project, plan, routes);
    const fileName = await saveAs(titleOf(printing, request, what), extension, bytes);
    if (fileName) activity.report(`Saved ${fileName}`);
  });
}

/** Asks first if the plan is out of date or breaks a rule. */
function output(
  printing: Printing,
  verb: string,
  label: string,
  failureTitle: string,
  work: (request: PrintRequest, running: Activity) => Promise<void>,
): void {
  const { request } = printing;
  if (!request) return;
  const goOn = (): Promise<void> =>
    activity.run(label, failureTitle, (running) => work(request, running));
  if (faultsOf(request).length > 0) printing.question = { verb, goOn };
  else void goOn();
}

function titleOf({ choiceText }: Printing, { project, plan }: PrintRequest, what: string): string {
  return `${planName(project, plan).replace('/m²', '')} ${what}${choiceText && ` (${choiceText})`}`;
}
