import { UserError } from '../../shared/base/user-error';
import type { ExportFormat } from '../../shared/io/export/export-plan';
import { saveAs } from '../host/host';
import { activity } from '../ui/activity.svelte';
import type { Job } from '../ui/activity.svelte';
import { JOB_WORDS } from '../ui/job-words';
import { faultsOf } from './plan-faults';
import type { Printing, PrintOrder } from './printing.svelte';

// The ways in which a plan leaves the app.

const DRAWING = 'Drawing the sheets';

export function saveSheets(printing: Printing): void {
  handOut(printing, 'Save', DRAWING, 'The sheets were not saved', async (order, { engine }) => {
    const { pdf, warnings } = await printing.sheetsFor(order, engine);
    const what = `${JOB_WORDS[order.plan.job].route} sheets`;
    const fileName = await saveAs(titleOf(printing, order, what), 'pdf', pdf);
    if (fileName) activity.report(`Saved ${fileName}`, warnings);
  });
}

export function printSheets(printing: Printing): void {
  handOut(printing, 'Print', DRAWING, 'The sheets were not printed', async (order, job) => {
    const { pdf } = await printing.sheetsFor(order, job.engine);
    job.label = 'Getting the pages ready to print';
    const { printPages } = await import('./print-pages');
    await printPages(pdf, printing.settings.paper, job);
  });
}

/** `what` goes into the file's name. */
export function saveExport(printing: Printing, format: ExportFormat, what: string): void {
  handOut(printing, 'Export', 'Exporting', 'Nothing was exported', async (order, { engine }) => {
    const { project, plan, routes } = order;
    if (routes.length === 0 && plan.routes.length > 0)
      throw new UserError(`Choose at least one ${JOB_WORDS[plan.job].route}.`);
    const { extension, bytes } = await engine.call('exportPlan', format, project, plan, routes);
    const fileName = await saveAs(titleOf(printing, order, what), extension, bytes);
    if (fileName) activity.report(`Saved ${fileName}`);
  });
}

/** Asks first if the plan is out of date or breaks a rule. */
function handOut(
  printing: Printing,
  verb: string,
  label: string,
  failureTitle: string,
  work: (order: PrintOrder, job: Job) => Promise<void>,
): void {
  const { order } = printing;
  if (!order) return;
  const goOn = (): Promise<void> => activity.run(label, failureTitle, (job) => work(order, job));
  if (faultsOf(order).length > 0) printing.question = { verb, goOn };
  else void goOn();
}

function titleOf({ choiceText }: Printing, { project }: PrintOrder, what: string): string {
  return `${project.name} ${what}${choiceText && ` (${choiceText})`}`;
}
