import { quantity } from '../../base/quantity.ts';
import type { Hit } from '../energy-models/hits/hit.ts';
import { inputKey } from '../energy-models/model/keys.ts';
import type { Compared, TermRow } from './compare.ts';
import { asTolerance, gapOf, oursOf } from './figures.ts';
import { balanceTexts as texts } from './texts.ts';

const within = (group: string, ...names: string[]) => names.map((name) => inputKey(group, name));
const LEAKAGE = within(
  'building',
  'leakageInput',
  'n50',
  'q50M3hM2',
  'leakageFlow50M3h',
  'testVolumeM3',
  'windExposure',
);
const AIR = [...LEAKAGE, 'rooms', 'ducts', 'exhausts'];
const GROUND = ['foundations', ...within('climate', 'soilConductivity', 'soilSpecificHeatJKgK', 'soilDensityKgM3')];
const FABRIC = ['assemblies', 'windowTypes', 'bridges', ...GROUND];
const SUN = ['windowTypes', ...within('building', 'rotationDeg', 'usesMonthlyShading')];
const GAINS = ['appliances', ...within('building', 'internalGains', 'internalGainsWM2')];

/** A demand, a load or an energy names none: all inputs bear on it, so its finding would excuse every change. */
export const TERM_INPUTS: Readonly<Record<string, readonly string[]>> = {
  'heating.transmission': FABRIC,
  'heating.windows': ['windowTypes'],
  'heating.ground': GROUND,
  'heating.ventilation': AIR,
  'heating.infiltration': LEAKAGE,
  'heating.solar': SUN,
  'heating.internal': GAINS,
  'cooling.transmission': FABRIC,
  'cooling.ground': GROUND,
  'cooling.ventilation': [...AIR, ...within('building', 'summerRecovery')],
  'cooling.solar': [...SUN, 'blinds'],
  'cooling.internal': GAINS,
};

/** A query and never a fault, since the gap may as well be ours. */
export function hitOf(row: TermRow, tolerancePercent: number | undefined): Hit | undefined {
  const { term, theirs, isBeyond } = row;
  const ours = oursOf(row);
  const gap = gapOf(row, tolerancePercent);
  if (!isBeyond || !gap || ours === undefined || theirs === undefined || !tolerancePercent) return undefined;
  const tolerance = asTolerance(tolerancePercent);
  return {
    id: `balance/${term.id}`,
    grade: 'Q',
    title: texts.say('hit.title', { term: term.title }),
    value: quantity(theirs, term.unit),
    expected: texts.say('hit.expected', { ours, gap, tolerance }),
    clause: texts.say('hit.clause'),
    request: texts.say('hit.request'),
    inputs: TERM_INPUTS[term.id] ?? [],
  };
}

export const balanceHits = ({ rows, tolerancePercent }: Compared): Hit[] =>
  rows.flatMap((row) => hitOf(row, tolerancePercent) ?? []);
