import loadHighs from 'highs';
import type { BinarySolver } from '../../shared/solver/thesis/heuristics/heuristic';

/** HiGHS reads `highs.wasm` from beside this module, where the build puts it. */
export async function loadBinarySolver(): Promise<BinarySolver> {
  const highs = await loadHighs();
  return (model, seconds) => {
    const result = highs.solve(model, { output_flag: false, time_limit: seconds, mip_rel_gap: 0 });
    if (result.Status === 'Infeasible' || !Number.isFinite(result.ObjectiveValue)) return null;
    const { Columns: columns } = result;
    const ones = Object.keys(columns).filter((name) => columns[name].Primal > 0.5);
    return ones.length > 0 ? { ones, isOptimal: result.Status === 'Optimal' } : null;
  };
}
