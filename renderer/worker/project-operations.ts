import type { LonLat } from '../../shared/geometry/geo';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import type { Candidate } from '../../shared/roads/addresses/geocoder';
import type { AddressText } from '../../shared/roads/addresses/query';
import { nearMissesOf } from '../../shared/roads/edits/draw-roads';
import type { NearMiss } from '../../shared/roads/edits/draw-roads';
import { chooseTurn } from '../../shared/roads/edits/turn-bans';
import type { ClickedRoad, TurnChoice } from '../../shared/roads/edits/turn-bans';
import type { LoadedProject } from './loaded-project';

/** Loads the map, the project and the plan that later requests are about, and looks up places on that map. */
export const projectOperations = {
  openMap(loaded: LoadedProject, packed: Uint8Array): void {
    loaded.openMap(packed);
  },

  setProject(loaded: LoadedProject, project: Project): void {
    loaded.setProject(project);
  },

  setPlan(loaded: LoadedProject, plan: Plan | null): void {
    loaded.plan = plan;
  },

  findAddress({ geocoder }: LoadedProject, text: AddressText): Candidate[] {
    return geocoder?.find(text) ?? [];
  },

  suggestPlaces({ geocoder }: LoadedProject, text: string): Pick<Candidate, 'at' | 'label'>[] {
    return geocoder?.suggest(text) ?? [];
  },

  chooseTurn({ pipeline, project }: LoadedProject, from: ClickedRoad, to: ClickedRoad): TurnChoice {
    return pipeline.map ? chooseTurn(pipeline.map, project.roadEdits.turnBans, from, to) : 'apart';
  },

  nearMisses({ pipeline }: LoadedProject, line: LonLat[]): NearMiss[] {
    return pipeline.map ? nearMissesOf(pipeline.map, line) : [];
  },
};
