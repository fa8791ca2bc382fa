import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import { mayBeNew, mayBeNonResidential, mayBeResidential } from '../../conditions.ts';
import { site } from '../../fields.ts';
import { namedList } from '../declare.ts';
import { isKept, stateColumn } from '../state.ts';
import { UNIT_TYPES } from './limits.ts';
import { airTexts as texts } from './texts.ts';

export const air = defineFields(texts, REVIEW, {
  everyDwelling: field.yesNo({ when: (facts) => mayBeNew(facts) && mayBeResidential(facts) }),
});

const isNew = (facts: Facts): boolean => !isKept(facts, unit.state);
const isNewInDwelling = (facts: Facts): boolean => isNew(facts) && mayBeResidential(facts);
const isKeptElsewhere = (facts: Facts): boolean => !isNew(facts) && mayBeNonResidential(facts);
const isRetrofitted = (facts: Facts): boolean =>
  isKeptElsewhere(facts) && ['counterflow', 'other'].includes(facts.get(unit.recovery) ?? '');
const isBypassDue = (facts: Facts): boolean =>
  isRetrofitted(facts) ||
  (isNew(facts) && (facts.get(unit.type) ?? 'ducted') === 'ducted' && facts.get(site.zone) !== 'F');
const recovers = (facts: Facts): boolean => facts.get(unit.type) !== 'no-recovery';
const hasOwnEvidence = (facts: Facts): boolean => recovers(facts) && facts.get(unit.evidence) === 'own';
const isUntested = (facts: Facts): boolean => recovers(facts) && facts.get(unit.evidence) === 'none';
const hasHeatPump = (facts: Facts): boolean => isUntested(facts) && facts.get(unit.builtInPump) === true;

const flow = { above: 0, max: 1_000_000 };
const share = { min: 0, max: 100 };
const hours = { above: 0, max: 24 };

export const unit = defineFields(texts, 'klimahaus-air-unit', {
  name: field.text(),
  state: stateColumn,
  type: field.choice(UNIT_TYPES),
  speeds: field.number('count', { integer: true, min: 1, max: 100, when: isNewInDwelling }),
  bypass: field.yesNo({ when: isBypassDue }),
  recovery: field.choice(['existing', 'counterflow', 'other', 'none'], { when: isKeptElsewhere }),
  retrofitEfficiency: field.number('percent', { ...share, when: isRetrofitted }),

  maxFlow: field.number('m3/h', { ...flow, when: (facts): boolean => isNewInDwelling(facts) || hasOwnEvidence(facts) }),
  volume: field.number('m3', { above: 0, when: isNew }),
  setbackFlow: field.number('m3/h', { min: 0, when: isNew }),
  sound: field.number('dBA', {
    min: 0,
    max: 120,
    when: (facts): boolean => isNew(facts) && facts.get(unit.type)?.startsWith('room') === true,
  }),

  count: field.number('count', { integer: true, min: 1, max: 9999 }),
  eachFlow: field.number('m3/h', flow),
  usedFlow: field.number('m3/h', flow),
  operation: field.choice(['dwelling', 'office', 'industry', 'sensors', 'other']),
  hoursOfUse: field.number('hours', { ...hours, when: (facts): boolean => facts.get(unit.operation) === 'other' }),
  usedHours: field.number('hours', hours),

  evidence: field.choice(['listed', 'report', 'own', 'none'], { when: recovers }),
  custom: field.yesNo({ when: hasOwnEvidence }),
  latent: field.yesNo({ when: isUntested }),
  builtInPump: field.yesNo({ when: isUntested }),
  usedHeat: field.number('percent', { ...share, when: isUntested }),
  usedMoisture: field.number('percent', { ...share, when: isUntested }),
  usedFan: field.number('Wh/m3', { min: 0, max: 10, when: isUntested }),
  declaredOutput: field.number('kW-rated', { above: 0, when: hasHeatPump }),
  usedOutput: field.number('kW-rated', { above: 0, when: hasHeatPump }),
});

export const units = namedList(texts, unit);
