import { missingForPlan } from '../../shared/model/work';
import type { ProjectDocument } from './document.svelte';
import type { SelectionState } from './selection-state.svelte';

export type StepName = 'map' | 'fleet' | 'work' | 'plan' | 'print';

const STEP_FOR_MISSING = { map: 'map', depot: 'fleet', vehicles: 'fleet', work: 'work' } as const;

/** Which step of the left panel is open. */
export class PanelState {
  openStep: StepName | null;

  constructor(
    private readonly doc: ProjectDocument,
    private readonly selection: SelectionState,
  ) {
    this.openStep = $state(this.nextStep());
  }

  /** The first step that still needs something. A map comes first, though orders can be planned without one. */
  nextStep(): StepName {
    const { job, project } = this.doc;
    if (!project.map && project.orders.length === 0) return 'map';
    const lacking = missingForPlan(job, project);
    return lacking ? STEP_FOR_MISSING[lacking] : 'plan';
  }

  /** Also deselects any item, whose inspector would hide the steps. */
  showNextStep(): void {
    this.openStep = this.nextStep();
    this.selection.set({ route: this.selection.route, item: null });
  }
}
