import type { Project } from '../../shared/project/project';
import type { MapFit } from '../engine/atlas-operations';
import { Cancelled, Engine } from '../engine/engine';
import { activity } from '../ui/activity.svelte';

const GOOD_FIT: MapFit = { snapFaults: [], unmatchedEdits: [], lostStreets: [], depotFault: null };

/** A worker that keeps the project's map open, for searches and checks that must not hold up a job. */
export class Atlas {
  fit = $state.raw(GOOD_FIT);
  private engine: Engine | null = null;
  private unchecked: Project | null = null;
  private isChecking = false;

  /** Returns the function that closes it. */
  open(packedRoads: Uint8Array): () => void {
    const engine = (this.engine = new Engine(() => undefined));
    void this.ask((own) => own.call('openMap', packedRoads));
    return () => {
      engine.close();
      this.engine = null;
      this.fit = GOOD_FIT;
    };
  }

  /** Null if the map is closed before there is an answer. */
  async ask<Answer>(question: (engine: Engine) => Promise<Answer>): Promise<Answer | null> {
    try {
      return this.engine && (await question(this.engine));
    } catch (error) {
      if (!(error instanceof Cancelled)) activity.fail('The map could not be consulted', error);
      return null;
    }
  }

  /** Brings `fit` up to date. Of the changes that come during a check, only the last is checked. */
  async check(project: Project): Promise<void> {
    this.unchecked = project;
    if (this.isChecking) return;
    this.isChecking = true;
    for (let next; (next = this.takeUnchecked());) {
      const checked = next;
      this.fit = (await this.ask((engine) => engine.call('checkFit', checked))) ?? GOOD_FIT;
    }
    this.isChecking = false;
  }

  private takeUnchecked(): Project | null {
    const project = this.unchecked;
    this.unchecked = null;
    return project;
  }
}
