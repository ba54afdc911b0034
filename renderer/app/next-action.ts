import { MapPin, Printer, Route, Truck, Upload } from '@lucide/svelte';
import { pickDepot } from '../features/fleet/depot';
import { importMap } from '../features/import/import-map';
import { planRoutes } from '../features/plan/plan-routes';
import { saveSheets } from '../features/print/output';
import type { Printing } from '../features/print/printing.svelte';
import type { PrimaryAction } from '../jobs/common/job-view';
import { viewOf } from '../jobs/job-views';
import type { ProjectDocument } from '../state/document.svelte';
import type { MapState } from '../state/map-state.svelte';
import type { PanelState } from '../state/panel-state.svelte';
import type { SelectionState } from '../state/selection-state.svelte';
import { focusOn } from '../ui/focus';

/** What the one primary button does: always the next thing that the work needs. */
export function nextAction(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  printing: Printing,
): Required<PrimaryAction> {
  const { project, savedPlan, planIsStale } = doc;
  const { route, routes } = doc.job.words;
  const step = panel.nextStep();
  // The step may be open already, and the button must still be seen to do something.
  const showStep = (): void => {
    panel.showNextStep();
    void focusOn('aside section input');
  };
  if (step === 'map')
    return { label: 'Import a map', icon: Upload, run: () => importMap(doc, panel) };
  if (step === 'fleet' && project.depots.length === 0) {
    const run = (): void => {
      panel.showNextStep();
      pickDepot(doc, mapState);
    };
    return { label: 'Place the depot', icon: MapPin, run };
  }
  if (step === 'fleet') return { label: 'Set the vehicles', icon: Truck, run: showStep };
  if (step === 'work')
    return { run: showStep, ...viewOf(doc).work.start({ doc, selection, mapState, panel }) };
  return savedPlan && savedPlan.routes.length > 0 && !planIsStale && !doc.livePlan
    ? { label: `Save ${route} sheets`, icon: Printer, run: () => saveSheets(printing) }
    : {
        label: project.progress ? 'Plan the rest' : `Plan ${routes}`,
        icon: Route,
        run: () => planRoutes(doc, selection, panel),
      };
}
