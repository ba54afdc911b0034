import { UserError } from '../../shared/base/user-error';
import type { Project, Street } from '../../shared/model/project';
import type { RoadMap } from '../../shared/roads/road-map';
import { withCountedProperties } from '../../shared/streets/choosing/count-properties';
import { StreetFinder } from '../../shared/streets/choosing/street-finder';
import type { FoundStreets, StreetQuery } from '../../shared/streets/choosing/street-finder';
import { AtlasOperations } from './atlas-operations';

/** Questions about the streets of the open map, with the planner's road edits. */
export class StreetOperations extends AtlasOperations {
  private readonly finders = new WeakMap<Project, StreetFinder>();

  findStreets(query: StreetQuery): FoundStreets {
    const { project } = this.openState();
    const finder = this.finders.get(project) ?? new StreetFinder(this.editedMap(), project.streets);
    this.finders.set(project, finder);
    return finder.find(query);
  }

  countProperties(streets: Street[]): Street[] {
    return withCountedProperties(streets, this.editedMap());
  }

  private editedMap(): RoadMap {
    const ground = this.groundOf(this.openState().project);
    if (!ground) throw new UserError('Import a map first: the streets come from it.');
    return ground.map;
  }
}
