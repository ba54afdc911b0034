<script lang="ts">
  import type { LonLat } from '../../../shared/geometry/geo';
  import type { Plan } from '../../../shared/model/plan';
  import { paletteFor } from '../../map/palette';
  import { PlanMap } from '../../map/plan-map';
  import type { Scene } from '../../map/scene';
  import type { ProjectDocument } from '../../state/document.svelte';
  import { NOTHING_SELECTED } from '../../state/selection';
  import { theme } from '../../ui/theme.svelte';

  interface Props {
    doc: ProjectDocument;
    plan: Plan;
    scene: Scene;
    /** The places to have in view. */
    frame: LonLat[];
  }

  const { doc, plan, scene, frame }: Props = $props();

  const palette = $derived(paletteFor(theme.isDark));

  function draw(element: HTMLElement): () => void {
    const { project, roads } = doc;
    const map = new PlanMap(element, null);
    map.fit(frame);
    map.setRoads(roads, palette);
    map.setDepots([plan.depot, ...plan.otherDepots], plan.tips);
    map.draw({
      scene: {
        ...scene,
        pins: scene.pins.map((pin) => (pin.owner === 'unserved' ? pin : { ...pin, label: '' })),
      },
      ...{ selection: NOTHING_SELECTED, roads, isDark: theme.isDark, job: doc.job },
      ...{ roadEdits: project.roadEdits, pickedRoad: [], draftRoad: [] },
    });
    return () => map.destroy();
  }
</script>

<div style:background={palette.land} {@attach draw}></div>

<style>
  div {
    z-index: 0;
    height: 32vh;
    border-radius: 8px;
  }
</style>
