import type { Translator } from '../../../core/base/translator.ts';
import type { Figures } from '../../../core/physics/balance/result.ts';
import type { Compared } from '../../../core/review/balances/compare.ts';
import { assumptionsOf } from '../../../core/review/balances/figures.ts';
import type { AuditState } from '../../../core/review/energy-models/hits/hit.ts';
import type { EnergyModel } from '../../../core/review/energy-models/model/index.ts';
import { takeOff } from '../../../core/review/energy-models/take-off/index.ts';
import type { Inspection } from './inspect-project.ts';

function figuresOf(model: EnergyModel) {
  if (model.source.kind === 'phpp') {
    const stated = (id: string) => model.results.find((result) => result.id === id)?.value ?? null;
    const areas = { envelopeAreaM2: stated('envelope-area'), treatedFloorAreaM2: stated('treated-floor-area') };
    return { ...areas, floorAreaM2: null, netVolumeM3: null, n50: null };
  }
  const { areas, floorAreaM2 = null, netVolumeM3 = null, n50 = null, q50M3hM2 = null, flows } = takeOff(model);
  const { supplyM3h, extractM3h } = flows;
  return { envelopeAreaM2: areas.envelopeM2, floorAreaM2, netVolumeM3, n50, q50M3hM2, areas, supplyM3h, extractM3h };
}

function withNulls(figures: Figures) {
  const { coolingDemandKwhM2 = null, heatingLoadWM2 = null, coolingLoadWM2 = null } = figures;
  return { ...figures, coolingDemandKwhM2, heatingLoadWM2, coolingLoadWM2 };
}

function balanceOf(compared: Compared | undefined, words: Translator, whyNone: string) {
  if (!compared) return { balance: null, missing: [whyNone], assumed: [] };
  const { balance, rows } = compared;
  const { result } = balance;
  const terms = rows.flatMap(({ term: { id, unit }, ours, isLowerBound }) =>
    ours === undefined ? [] : { id, value: ours, unit, ...(isLowerBound && { isLowerBound }) },
  );
  return {
    balance: result ? { ...withNulls(result.figures), unshaded: withNulls(result.unshaded), terms } : null,
    missing: [
      ...balance.missing.map(({ label }) => label),
      ...(result?.missing ?? []).map(({ message }) => message),
    ].map((one) => words.text(one)),
    assumed: assumptionsOf(balance).map(({ name, value, why, basis }) => ({
      name: name && words.text(name),
      value: value?.value,
      unit: value?.unit,
      why: words.text(why),
      basis: words.text(basis),
    })),
  };
}

/** Figures are in SI, unrounded, and null where the file gives none. `whyNoBalance` says that one was asked for. */
export function inspectionData({ model, audit, compared }: Inspection, words: Translator, whyNoBalance?: string) {
  const checks = audit?.checks ?? [];
  const numbersOf = (wanted: AuditState) => checks.filter(({ state }) => state === wanted).map(({ number }) => number);
  return {
    source: model.source,
    ...figuresOf(model),
    auditRulesRaised: numbersOf('raised'),
    auditRulesNotCheckable: numbersOf('not-checkable'),
    hits: checks.flatMap((check) =>
      check.hits.map(({ id, grade, title, value, expected, clause, items }) => ({
        id,
        rule: check.number,
        grade,
        title: words.text(title),
        value: words.text(value),
        expected: words.text(expected),
        clause: words.text(clause),
        items: items?.map((item) => ({ name: words.text(item.name), value: words.text(item.value) })),
      })),
    ),
    geometry: takeOff(model).faults.map(({ message }) => words.text(message)),
    results: model.results.map(({ id, name = null, cell, value = null, unit }) => ({
      id,
      rowLabel: name,
      cell,
      value,
      unit,
    })),
    warnings: model.warnings.map((warning) => words.text(warning)),
    ...(whyNoBalance !== undefined && balanceOf(compared, words, whyNoBalance)),
  };
}
