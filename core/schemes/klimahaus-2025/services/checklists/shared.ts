import { defineChecklist, type Checklist, type ItemSpec } from '../../../../review/checklist.ts';
import type { Facts } from '../../../../review/facts.ts';
import { SCHEME_ID } from '../../edition.ts';
import { withTwin } from '../../noted.ts';
import { unit } from '../air/fields.ts';
import { burner, burners, heatPump, plant } from '../plant/fields.ts';
import { all, mayHave } from '../declare.ts';
import { mayBe, mayHaveElectricHeatPump, mayHaveHeatPump, mayHaveNewUnit, mayList } from './conditions.ts';
import { checklistTexts as texts } from './texts.ts';

const SHARED = 'both';

/** Chapter 7 repeats much of chapter 6, so an item without a text of its own takes the one under `both`. */
export function defineServicesChecklist(spec: Parameters<typeof defineChecklist>[2]): Checklist {
  const en: Readonly<Record<string, string>> = texts.patterns.en;
  const resolve = (key: string) => (key in en ? key : SHARED + key.slice(spec.id.length));
  const shared = Object.keys(en).flatMap((key) => (key.startsWith(SHARED) ? spec.id + key.slice(SHARED.length) : []));
  return defineChecklist(
    {
      ...texts,
      patterns: { en: { ...Object.fromEntries(shared.map((key) => [key, ''])), ...en } },
      say: (key) => texts.say(resolve(key) as keyof typeof texts.patterns.en),
    },
    SCHEME_ID,
    spec,
  );
}

const mayRunHot = (row: Facts) =>
  row.shows(heatPump.hotCop) ||
  [heatPump.hotWater, heatPump.flow].some((asked) => row.shows(asked) && row.get(asked) === undefined);

export const HEAT_PUMP_ITEMS: readonly ItemSpec[] = [
  { id: 'variable-speed', when: mayHaveElectricHeatPump },
  { id: 'modulating', when: mayHaveElectricHeatPump, advice: true },
  {
    id: 'test-report',
    when: mayHaveHeatPump(mayBe(heatPump.evidence, 'report')),
    document: true,
    ruleIds: ['heat-pump-data'],
  },
  { id: 'reduced-data', when: mayHaveHeatPump(mayBe(heatPump.evidence, 'maker')), ruleIds: ['heat-pump-data'] },
  { id: 'hot-declaration', when: mayHaveHeatPump(mayRunHot) },
  { id: 'gas-efficiency', when: mayHaveHeatPump(mayBe(heatPump.drive, 'absorption', 'engine')) },
];

const mayHaveBurner = (...kinds: ('automatic' | 'manual')[]) =>
  all(mayHave(plant.hasBiomass), mayList(burners, mayBe(burner.kind, ...kinds)));

/** Fuel and store are required of a new building, and recommended for the seal. */
export const biomassItems = (isFuelAdvice: boolean): ItemSpec[] => [
  { id: 'biomass-controls' },
  { id: 'class-5', when: mayHaveBurner('automatic', 'manual'), document: true },
  { id: 'biomass-declaration', document: true, ruleIds: ['biomass-efficiency'] },
  { id: 'fuel', advice: isFuelAdvice },
  { id: 'store-vents', advice: isFuelAdvice },
  { id: 'pellet-store', advice: true, mayNotApply: true },
  { id: 'manual-buffer', when: mayHaveBurner('manual'), advice: true },
];

export const AUXILIARY_ITEMS: readonly ItemSpec[] = [
  { id: 'pump-marking', when: mayHave(plant.hasPumps), mayNotApply: true, ruleIds: withTwin('pump-efficiency') },
  { id: 'air-heater-fans', mayNotApply: true },
  { id: 'humidity-sensors', mayNotApply: true },
];

const mayBeDucted = mayHaveNewUnit(mayBe(unit.type, 'ducted'));

export const NEW_VENTILATION_ITEMS: readonly ItemSpec[] = [
  { id: 'speed-panel', when: mayHaveNewUnit((row) => row.shows(unit.speeds)), ruleIds: withTwin('new-ventilation') },
  { id: 'opposed-louvres', when: mayHaveNewUnit(mayBe(unit.type, 'room-a')) },
  { id: 'multi-room-report', when: mayHaveNewUnit(mayBe(unit.type, 'room-a', 'room-b')), mayNotApply: true },
  { id: 'duct-layout', when: mayBeDucted, advice: true },
  { id: 'summer-boost', when: mayBeDucted, advice: true },
  { id: 'demand-control', when: mayHaveNewUnit(), advice: true },
  { id: 'flow-balance', when: mayHaveNewUnit(), advice: true },
];
