<script lang="ts">
  import { COMMON_GRIDS } from '../../../shared/io/gis/crs/common-grids';
  import { epsgCodeOf } from '../../../shared/io/gis/crs/crs';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import type { FieldKind } from '../../ui/field-kinds';
  import { commitOnEnter } from './commit-on-enter';

  const { code, onCommit }: { code: number | null; onCommit: (code: number) => unknown } = $props();

  const EPSG_CODE: FieldKind<number> = {
    expected: 'a code such as 27700',
    parse: epsgCodeOf,
    format: String,
  };
</script>

<div class="row" role="presentation" onkeydown={commitOnEnter}>
  <Choice
    label="Coordinate system"
    options={COMMON_GRIDS}
    value={COMMON_GRIDS.some(([own]) => own === code) ? code : null}
    placeholder={code === null ? 'Choose one' : 'Another'}
    {onCommit}
  />
  <Field label="Or its EPSG code" kind={EPSG_CODE} value={code} {onCommit} />
</div>
