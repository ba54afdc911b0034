<script lang="ts">
  import { formatMoney, METRES_PER_MILE } from '../../../shared/base/units';
  import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
  import { MAX_MONEY } from '../../../shared/model/order-schema';
  import { costsOf, usualCosts } from '../../../shared/model/vehicles';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { NAME, numberFrom } from '../../ui/field-kinds';
  import { bindType } from './bind-type';

  const { doc, type }: { doc: ProjectDocument; type: ProjectVehicleType } = $props();

  const { units, currency } = $derived(doc.project.settings);
  const bound = $derived(bindType(doc, type));
  const [unit, unitKm] = $derived(
    units === 'km' ? (['km', 1] as const) : (['mile', METRES_PER_MILE / 1000] as const),
  );
  const usual = $derived(usualCosts(type));
  const costs = $derived(costsOf(type));
</script>

<Fold
  title="Costs"
  summary="{formatMoney(costs.costPerKm * unitKm, currency)} a {unit} · {formatMoney(
    costs.costPerHour,
    currency,
  )} an hour"
>
  <div class="row">
    <OptionalAmount
      label="{currency} a day"
      kind={numberFrom(0, MAX_MONEY)}
      size={1}
      placeholder="0"
      {...bound('costPerDay')}
    />
    <OptionalAmount
      label="{currency} a {unit}"
      kind={numberFrom(0.01, 100)}
      size={1 / unitKm}
      placeholder={(usual.costPerKm * unitKm).toFixed(2)}
      {...bound('costPerKm')}
    />
    <OptionalAmount
      label="{currency} an hour"
      kind={numberFrom(0, 2000)}
      size={1}
      placeholder={usual.costPerHour.toFixed(2)}
      {...bound('costPerHour')}
    />
  </div>
  <div class="row">
    <OptionalAmount
      label="CO₂ (g a {unit})"
      kind={numberFrom(0, 10_000)}
      size={1 / unitKm}
      placeholder={(usual.co2GPerKm * unitKm).toFixed(0)}
      {...bound('co2GPerKm')}
    />
    <Field
      label="Currency sign"
      kind={NAME}
      value={currency}
      onCommit={(sign) => doc.editSettings({ currency: sign.slice(0, 4) })}
    />
  </div>
</Fold>
