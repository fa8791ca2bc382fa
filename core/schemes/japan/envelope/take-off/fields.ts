import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { defineList, type List } from '../../../../review/lists.ts';
import { buildUps } from '../build-ups/fields.ts';
import { envelopes } from '../fields.ts';
import { FACINGS } from '../method/exposure.ts';
import { headed } from '../pasted.ts';
import { takeOffFieldTexts as texts } from './fields.texts.ts';
import {
  adjacentField,
  areaField,
  facingField,
  lengthField,
  nameField,
  psiField,
  surfaceFields,
  uField,
} from './shared-fields.ts';

const parent = envelopes.kind;

const isNoSlab = (facts: Facts): boolean => facts.get(part.kind) !== 'slab';
const isOutdoors = (facts: Facts): boolean =>
  isNoSlab(facts) && (facts.get(part.adjacent) ?? 'outdoors') === 'outdoors';
const isUpright = (facts: Facts): boolean => (facts.get(part.kind) ?? 'wall').endsWith('wall');

export const part = defineFields(texts, 'jp-part', {
  name: nameField,
  kind: field.choice(['wall', 'roof', 'ceiling', 'floor', 'foundation-wall', 'slab'], {
    pastedAs: {
      headings: ['部位', '種別', '部位の種類'],
      options: {
        wall: ['壁', '外壁', '界壁'],
        ceiling: ['上階側界床'],
        floor: ['下階側界床'],
        slab: ['土間', '土間床等'],
      },
    },
  }),
  facing: facingField(FACINGS, (facts): boolean => isOutdoors(facts) && isUpright(facts)),
  area: areaField,
  u: uField((facts): boolean => isNoSlab(facts) && facts.get(part.buildUp) === undefined),
  adjacent: adjacentField(isNoSlab),
  buildUp: field.reference((): List => buildUps, { when: isNoSlab, ...headed('仕様', '層構成') }),
  ...surfaceFields((facts): boolean => isOutdoors(facts) && facts.get(part.kind) !== 'floor'),
});
export const parts = defineList(texts, { kind: 'jp-part', parent, fields: part, name: part.name });

const isSunlitBridge = (facts: Facts): boolean => (facts.get(bridge.adjacent) ?? 'outdoors') === 'outdoors';

export const bridge = defineFields(texts, 'jp-bridge', {
  name: nameField,
  facing: facingField(FACINGS, isSunlitBridge),
  length: lengthField,
  psi: psiField(),
  adjacent: adjacentField(),
  secondFacing: facingField(FACINGS, isSunlitBridge, ['方位2']),
  ...surfaceFields(isSunlitBridge),
});
export const bridges = defineList(texts, { kind: 'jp-bridge', parent, fields: bridge, name: bridge.name });

const EDGE_METHODS = ['typed', 'raised', 'sunken', 'cliff', 'tabulated', 'legacy'] as const;
const by =
  (...methods: (typeof EDGE_METHODS)[number][]) =>
  (facts: Facts): boolean =>
    methods.includes(facts.get(slabEdge.method) ?? 'typed');
const legacy = (symbol: string) => ({ when: by('legacy'), ...headed(symbol) });
const resistance = (symbol: string) => field.number('m2K/W', { min: 0, max: 100, ...legacy(symbol) });
const size = (symbol: string, min = 0) => field.number('mm', { min, max: 100_000, ...legacy(symbol) });

export const slabEdge = defineFields(texts, 'jp-slab-edge', {
  name: nameField,
  length: lengthField,
  psi: psiField(by('typed', 'tabulated')),
  adjacent: adjacentField(),
  method: field.choice(EDGE_METHODS, headed('計算方法')),
  depth: field.number('m', { above: 0, max: 100, when: by('sunken'), ...headed('深さ') }),
  r1: resistance('R1'),
  r2: resistance('R2'),
  r3: resistance('R3'),
  r4: resistance('R4'),
  h1: size('H1'),
  h2: size('H2', -100_000),
  w1: size('W1'),
  w2: size('W2'),
  w3: size('W3'),
});
export const slabEdges = defineList(texts, { kind: 'jp-slab-edge', parent, fields: slabEdge, name: slabEdge.name });
