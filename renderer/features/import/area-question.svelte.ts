import type { MapArea, Settlement } from '../../../shared/roads/osm/cut';

/** The part of a map to import: an area, all of it, or null for none. */
export type AreaAnswer = MapArea | 'whole' | null;

/** The question that the area dialog is showing, if any. */
class AreaQuestion {
  open = $state.raw<{
    fileName: string;
    settlements: Settlement[];
    answer: (answer: AreaAnswer) => void;
  } | null>(null);

  async ask(fileName: string, settlements: Settlement[]): Promise<AreaAnswer> {
    const answer = await new Promise<AreaAnswer>(
      (resolve) => (this.open = { fileName, settlements, answer: resolve }),
    );
    this.open = null;
    return answer;
  }
}

export const areaQuestion = new AreaQuestion();
