import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import { mayBeHousing, type Condition } from '../fields.ts';
import { MU_LIMITS, PASSIVE_FACTORS, Q_LIMITS, REGIONS, type Limits } from './tables.ts';
import { homeTexts as texts } from './texts.ts';

export const mayBeByLoad: Condition = (facts) => mayBeHousing(facts) && facts.get(home.method) !== 'coefficients';
export const mayBeByCoefficients: Condition = (facts) => mayBeHousing(facts) && facts.get(home.method) !== 'load';
export const isPassive: Condition = (facts) => mayBeByCoefficients(facts) && facts.get(limits.relief) === 'passive';

const isBlankIn =
  ({ blank }: Limits): Condition =>
  (facts) =>
    blank.some((region) => region === facts.get(home.region));
const isTypedIn =
  (table: Limits): Condition =>
  (facts) =>
    isBlankIn(table)(facts) && facts.get(limits.confirmsBlanks) === false;
const lacksFactor: Condition = (facts) =>
  isPassive(facts) && !PASSIVE_FACTORS[facts.get(limits.measures) ?? 'i-iii'].isPrinted;
const isOnWall: Condition = (facts) => facts.get(gain.facing) !== 'roof';

export const home = defineFields(texts, REVIEW, {
  region: field.choice(REGIONS, { when: mayBeHousing }),
  method: field.choice(['coefficients', 'load']),
  load: field.number('MJ/m2/yr', { above: 0, sourced: true, when: mayBeByLoad }),
  degreeDays: field.number('K·d', { min: 0, max: 10_000, sourced: true, when: mayBeByLoad }),
  floorArea: field.number('m2', { above: 0, when: mayBeByCoefficients }),
  volume: field.number('m3', { above: 0, when: mayBeByCoefficients }),
  airChanges: field.number('1/h', { min: 0, max: 10, when: mayBeByCoefficients }),
});

export const limits = defineFields(texts, REVIEW, {
  relief: field.choice(['none', 'small-house', 'small-flat', 'passive']),
  measures: field.choice(['i-iii', 'i-v', 'i-iv', 'i-iii-v', 'ii-iii', 'ii-v'], { when: isPassive }),
  sunRegion: field.choice(['i', 'ro', 'ha'], { when: isPassive }),
  factor: field.number('none', { min: 1, max: 2, sourced: true, when: lacksFactor }),
  confirmsBlanks: field.yesNo({ when: isBlankIn(MU_LIMITS) }),
  qLimit: field.number('W/m2K', { above: 0, sourced: true, when: isTypedIn(Q_LIMITS) }),
  muLimit: field.number('none', { above: 0, max: 1, sourced: true, when: isTypedIn(MU_LIMITS) }),
});

export const part = defineFields(texts, 'jp-cec-part', {
  name: field.text(),
  beyond: field.choice(['outdoors', 'crawl', 'ground']),
  area: field.number('m2', { above: 0 }),
  u: field.number('W/m2K', { above: 0 }),
});

export const edge = defineFields(texts, 'jp-cec-edge', {
  name: field.text(),
  side: field.choice(['outdoors', 'crawl']),
  length: field.number('m', { above: 0 }),
  perLength: field.number('W/mK', { above: 0 }),
});

export const gain = defineFields(texts, 'jp-cec-gain', {
  name: field.text(),
  facing: field.choice(['S', 'SE', 'SW', 'E', 'W', 'NE', 'NW', 'N', 'roof']),
  surface: field.number('m2', { above: 0 }),
  eta: field.number('none', { min: 0, max: 1 }),
  hasEave: field.yesNo({ when: isOnWall }),
});

export const parts = defineList(texts, { kind: 'jp-cec-part', parent: REVIEW, fields: part, name: part.name });
export const edges = defineList(texts, { kind: 'jp-cec-edge', parent: REVIEW, fields: edge, name: edge.name });
export const gains = defineList(texts, { kind: 'jp-cec-gain', parent: REVIEW, fields: gain, name: gain.name });
