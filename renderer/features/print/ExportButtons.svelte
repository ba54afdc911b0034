<script lang="ts">
  import type { ExportFormat } from '../../../shared/io/export/export-plan';
  import { jobOf } from '../../../shared/jobs/jobs';
  import type { Plan } from '../../../shared/model/plan';
  import { saveExport } from './output';
  import type { Printing } from './printing.svelte';

  const { printing, plan }: { printing: Printing; plan: Plan } = $props();

  /** `what` goes into the file's name. */
  type Offer = [format: ExportFormat, label: string, what: string];

  const hasStops = $derived(
    !jobOf(plan).streets ||
      plan.routes.some(({ visits }) => visits.some(({ kind }) => kind === 'order')),
  );
  const uses = $derived<Record<string, (Offer | false)[]>>({
    Workbook: [['xlsx', 'Excel', 'routes']],
    CSV: [
      hasStops && ['stops.csv', 'Stops', 'stops'],
      !plan.isEstimate && ['streets.csv', 'Streets', 'streets'],
      jobOf(plan).streets !== null && ['reverses.csv', 'Reverses', 'reverses'],
      ['totals.csv', 'Totals', 'totals'],
    ],
    'Satnav, GIS': [
      ['gpx', 'GPX', 'routes'],
      ['kml', 'KML', 'routes'],
      ['geojson', 'GeoJSON', 'routes'],
    ],
    Phones: [['html', 'A page for each driver', 'for phones']],
  });
</script>

<div class="card" role="group" aria-label="Export">
  <strong>Export{printing.choiceText && `: ${printing.choiceText}`}</strong>
  {#each Object.entries(uses) as [use, offers] (use)}
    <span class="hint">{use}</span>
    <div class="row">
      {#each offers.filter((offer) => offer !== false) as [format, label, what] (format)}
        <button class="button" onclick={() => saveExport(printing, format, what)}>{label}</button>
      {/each}
    </div>
  {/each}
</div>

<style>
  .card {
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 6px 10px;
  }
  strong {
    grid-column: span 2;
    overflow-wrap: anywhere;
  }
  .row {
    flex-wrap: wrap;
    gap: 6px;
  }
  .button {
    padding: 0 6px;
  }
</style>
