import loadHighs from 'highs';
import type { BinarySolver } from '../../shared/solver/heuristics/heuristic';

/** Its options take no infinity. */
const UNLIMITED_SECONDS = 1e6;

/** HiGHS reads `highs.wasm` from beside this module, where the build puts it. */
export async function loadBinarySolver(): Promise<BinarySolver> {
  const highs = await loadHighs();
  return (data, seconds, search) =>
    highs.withModel({ format: 'lp', data }, (model) => {
      model.options.set({
        output_flag: false,
        time_limit: Math.min(Math.max(seconds, 0), UNLIMITED_SECONDS),
        mip_rel_gap: 0,
      });
      if (search) {
        model.options.set({ mip_max_nodes: search.maxNodes });
        model.setSolution({ colValue: search.start });
      }
      model.run();
      const status = model.getModelStatus();
      if (
        status === highs.constants.modelStatus.infeasible ||
        !Number.isFinite(model.getObjectiveValue())
      )
        return null;
      const ones = [...model.getSolution().colValue].flatMap((value, column) =>
        value > 0.5 ? [model.getColName(column)] : [],
      );
      return ones.length > 0
        ? { ones, isOptimal: status === highs.constants.modelStatus.optimal }
        : null;
    });
}
