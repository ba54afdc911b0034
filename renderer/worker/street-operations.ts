import { UserError } from '../../shared/base/user-error';
import type { Project } from '../../shared/model/project';
import type { Street } from '../../shared/model/street-schema';
import type { RoadMap } from '../../shared/roads/road-map';
import { withCountedProperties } from '../../shared/streets/choosing/count-properties';
import { StreetFinder } from '../../shared/streets/choosing/street-finder';
import type { FoundStreets, StreetQuery } from '../../shared/streets/choosing/street-finder';
import type { LoadedProject } from './loaded-project';

interface StreetState {
  loaded: LoadedProject;
  cached: { project: Project; finder: StreetFinder } | null;
}

/** Questions about the streets of the loaded map, with the project's road edits. */
export const streetOperations = {
  findStreets(state: StreetState, query: StreetQuery): FoundStreets {
    const { project } = state.loaded;
    if (state.cached?.project !== project)
      state.cached = { project, finder: new StreetFinder(mapIn(state.loaded), project.streets) };
    return state.cached.finder.find(query);
  },

  countProperties({ loaded }: StreetState, streets: Street[]): Street[] {
    return withCountedProperties(streets, mapIn(loaded));
  },
};

function mapIn({ pipeline: { map } }: LoadedProject): RoadMap {
  if (!map) throw new UserError('Import a map first: the streets come from it.');
  return map;
}
