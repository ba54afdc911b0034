<script lang="ts">
  import {
    MOST_RATES,
    otherRatesOf,
    withOtherRates,
  } from '../../../shared/jobs/gritting/rate-sets';
  import { grittingSettings } from '../../../shared/jobs/gritting/settings';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import { numberFrom } from '../../ui/field-kinds';
  import type { FieldKind } from '../../ui/field-kinds';
  import { useRate } from './rate-actions';

  const { doc }: { doc: ProjectDocument } = $props();

  const RATE = numberFrom(1, 200);
  const RATES: FieldKind<number[]> = {
    expected: `up to ${MOST_RATES - 1} rates from 1 to 200, such as 10, 40`,
    format: (rates) => rates.join(', '),
    parse(text) {
      const rates = (text.match(/[^\s,;]+/g) ?? []).map((word) => RATE.parse(word));
      return rates.length < MOST_RATES && rates.every((rate) => rate !== null) ? rates : null;
    },
  };
</script>

<div class="row">
  <Field
    label="Salt (g/m²)"
    kind={RATE}
    value={grittingSettings(doc.project).spreadRateGm2}
    onCommit={(rate) => useRate(doc, rate)}
  />
  <Field
    label="Also keep routes for"
    kind={RATES}
    placeholder="Such as 10, 40"
    value={otherRatesOf(doc.project)}
    onCommit={(rates) => doc.edit(withOtherRates(doc.project, rates))}
  />
</div>
