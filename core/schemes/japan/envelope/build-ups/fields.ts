import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING } from '../../../../review/project.ts';
import { CONDUCTIVITY_W_MK, POSITIONS, TIMBER_FRAMES } from '../method/layers.ts';
import { headed, keysOf } from '../pasted.ts';
import { buildUpTexts as texts } from './texts.ts';

const FRAMINGS = ['none', ...keysOf(TIMBER_FRAMES), 'joists-and-sleepers', 'measured', 'steel'] as const;
const MATERIALS = [...keysOf(CONDUCTIVITY_W_MK), 'air-sealed', 'air-unsealed', 'air-connected'] as const;

export const buildUp = defineFields(texts, 'jp-build-up', {
  name: field.text(),
  position: field.choice(POSITIONS),
  outside: field.choice(['exposed', 'sheltered'], {
    when: (facts): boolean => facts.get(buildUp.position) !== 'ceiling',
  }),
  framing: field.choice(FRAMINGS),
  fraction: field.number('none', {
    above: 0,
    max: 1,
    when: (facts): boolean => facts.get(buildUp.framing) === 'measured',
  }),
  outerResistance: field.number('m2K/W', {
    min: 0,
    max: 100,
    when: (facts): boolean => facts.get(buildUp.framing) === 'steel',
  }),
});

export const buildUps = defineList(texts, {
  kind: 'jp-build-up',
  parent: BUILDING,
  fields: buildUp,
  name: buildUp.name,
});

const isSolid = (facts: Facts): boolean => !facts.get(layer.material)?.startsWith('air-');
const isCrossed = (facts: Facts): boolean => ['frame', 'sleepers'].includes(facts.get(layer.laid) ?? '');

export const layer = defineFields(texts, 'jp-layer', {
  name: field.text(headed('名称', '材料名', '材料')),
  material: field.choice(MATERIALS, headed()),
  thickness: field.number('mm', { above: 0, max: 10_000, ...headed('厚さ', '厚み', 'd') }),
  conductivity: field.number('W/mK', { min: 0.001, max: 500, when: isSolid, ...headed('熱伝導率', 'λ') }),
  laid: field.choice(['continuous', 'frame', 'sleepers', 'battened'], headed()),
  frameConductivity: field.number('W/mK', { min: 0.001, max: 500, when: isCrossed, ...headed() }),
});

export const layers = defineList(texts, { kind: 'jp-layer', parent: buildUps.kind, fields: layer, name: layer.name });
