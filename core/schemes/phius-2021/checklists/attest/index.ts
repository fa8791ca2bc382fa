import { defineTexts } from '../../../../base/messages.ts';
import { defineChecklist } from '../../../../review/checklist.ts';
import {
  claimsProcessAllowance,
  mayBeMultifamily,
  mayBurnFuel,
  mayBuyOffSite,
  mayBuyRecs,
  mayGenerateOnSite,
  mayNeedElectrification,
  retired,
} from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayBeCore, mayBeNonResidential, mayBeResidential } from '../../fields.ts';
import { ENVELOPE_TEXTS } from './envelope.texts.ts';
import { PROJECT_TEXTS } from './project.texts.ts';
import { SYSTEM_TEXTS } from './systems.texts.ts';
import { WATER_TEXTS } from './water.texts.ts';

export const attestTexts = defineTexts('phius-attest', {
  attest: 'Requirements to attest',
  'attest.citation': 'Phius 2021 Guidebook v3.1, sections 1, 3 and 4 and the appendices',
  'attest.help':
    'These bind like the computed rules, but Plumbline does not work them out: you vouch for each. Plain numbers are those of the guidebook’s extracts from the Phius workbooks, which are not the whole workbooks.',
  ...PROJECT_TEXTS,
  ...ENVELOPE_TEXTS,
  ...SYSTEM_TEXTS,
  ...WATER_TEXTS,
});

const mayNotApply = true;

/** Every binding requirement that no rule computes and no other checklist holds. */
export const requirementsToAttest = defineChecklist(attestTexts, SCHEME_ID, {
  id: 'attest',
  stage: 'final',
  sections: [
    {
      id: 'project',
      items: [
        { id: 'edition', number: '§1.6' },
        { id: 'type', number: 'P2' },
        { id: 'occupancy', number: 'P3', when: mayBeResidential },
        { id: 'retrofit', number: 'P5a', mayNotApply },
        { id: 'seasonal', number: 'P5b', mayNotApply },
        { id: 'inspector', number: 'P6a' },
        { id: 'independence', number: 'P6b' },
        { id: 'design-certified', number: '§4.0.5' },
        { id: 'programmes', number: '§3.6' },
        { id: 'commissioning', number: '§3.6.2a', when: mayBeNonResidential },
        { id: 'commissioner', number: '§3.6.2b', when: mayBeNonResidential },
      ],
    },
    {
      id: 'model',
      items: [
        { id: 'as-built', number: '§4.0.6' },
        { id: 'climate', number: '§6.1.2' },
        { id: 'mixed-use', number: 'M1–4', mayNotApply },
        { id: 'campus', number: 'M5', mayNotApply },
        { id: 'co-generation', number: '§J', when: mayBurnFuel, mayNotApply },
        { id: 'on-site', number: 'E2', when: mayGenerateOnSite },
        { id: 'process-allowance', number: 'E4', when: claimsProcessAllowance },
        { id: 'off-grid', number: 'E6', when: mayBeCore, mayNotApply },
        { id: 'off-site-contract', number: 'E7a', when: mayBuyOffSite },
        { id: 'off-site-source', number: 'E7b', when: mayBuyOffSite },
        { id: 'green-e', number: 'E7c', when: mayBuyRecs },
        { id: 'shared-renewables', number: 'E7d', mayNotApply },
      ],
    },
    {
      id: 'testing',
      items: [
        { id: 'taping', number: 'A2' },
        { id: 'zones', number: 'A4', when: retired, mayNotApply },
        { id: 'balancer', number: 'N1', when: mayBeMultifamily, mayNotApply },
        { id: 'sampling', number: 'N2', when: mayBeMultifamily, mayNotApply },
      ],
    },
    {
      id: 'moisture',
      items: [
        { id: 'wall-moisture', number: 'B1–2' },
        { id: 'roof-moisture', number: 'B3–4' },
        { id: 'floor-moisture', number: 'B5' },
        { id: 'window-comfort', number: 'W1–2' },
        { id: 'window-condensation', number: 'W3a' },
        { id: 'bridge-mould', number: 'W3b', mayNotApply },
      ],
    },
    {
      id: 'envelope',
      items: [
        { id: 'air-barrier', number: '3.1a' },
        { id: 'air-sealing', number: '3.1b' },
        { id: 'insulation-grade', number: '3.2' },
        { id: 'window-rating', number: '3.3' },
        { id: 'attic-edge', number: '3.4', mayNotApply },
        { id: 'slab-edge', number: '3.5', mayNotApply },
        { id: 'wall-bridging', number: '3.6' },
        { id: 'other-bridging', number: '3.7' },
      ],
    },
    {
      id: 'ventilation',
      items: [
        { id: 'design-flow', number: 'V1' },
        { id: 'balance', number: 'V3–4' },
        { id: 'defrost', number: 'V8', mayNotApply },
        { id: 'intake', number: '1.3' },
        { id: 'outdoor-air', number: '1.4' },
        { id: 'filter', number: '1.6–7' },
        { id: 'duct-retarder', number: '1.8', mayNotApply },
        { id: 'bedroom-supply', number: '1.10', when: mayBeResidential },
        { id: 'local-exhaust', number: '1.11–13', when: mayBeNonResidential },
        { id: 'kitchen-grille', number: '1.14', mayNotApply },
        { id: 'common-exhaust', number: '§G-2.5', when: mayBeMultifamily, mayNotApply },
      ],
    },
    {
      id: 'heating',
      items: [
        { id: 'return-filter', number: '2.4', mayNotApply },
        { id: 'humidity', number: '2.6', mayNotApply },
        { id: 'ducts-inside', number: '2.8', mayNotApply },
        { id: 'duct-leakage', number: 'D2', mayNotApply },
        { id: 'central-exhaust', number: 'D3', when: mayBeMultifamily, mayNotApply },
        { id: 'hydronic', number: '§G-2.6', when: mayBeMultifamily, mayNotApply },
        { id: 'recirculation', number: 'H3', when: mayBeResidential },
      ],
    },
    {
      id: 'electrical',
      items: [
        { id: 'lighting', number: 'L1' },
        { id: 'appliances', number: '§3.5.4' },
        { id: 'pv-ready', number: 'PV1' },
        { id: 'ev', number: 'EV1', when: mayBeResidential, mayNotApply },
      ],
    },
    {
      id: 'electrification',
      when: mayNeedElectrification,
      items: [
        { id: 'ready-water', number: 'EL1a', mayNotApply },
        { id: 'ready-heating', number: 'EL1b', mayNotApply },
        { id: 'ready-dryer', number: 'EL1c', mayNotApply },
        { id: 'ready-cooking', number: 'EL1d', mayNotApply },
        { id: 'ready-other', number: 'EL1e', mayNotApply },
        { id: 'ready-all', number: 'EL1f' },
      ],
    },
    {
      id: 'water',
      items: [
        { id: 'slopes', number: '1.1' },
        { id: 'under-slab', number: '1.2', mayNotApply },
        { id: 'basement', number: '1.3', mayNotApply },
        { id: 'basement-retarder', number: '1.4', mayNotApply },
        { id: 'sump', number: '1.5', mayNotApply },
        { id: 'drain-tile', number: '1.6', mayNotApply },
        { id: 'wall-flashing', number: '2.1' },
        { id: 'drainage-plane', number: '2.2' },
        { id: 'opening-flashing', number: '2.3' },
        { id: 'roof-flashing', number: '2.4' },
        { id: 'gutters', number: '2.5', mayNotApply },
        { id: 'membrane', number: '2.6' },
        { id: 'wall-pipes', number: '2.7', mayNotApply },
      ],
    },
    {
      id: 'air-quality',
      items: [
        { id: 'flooring', number: '3.1' },
        { id: 'backing', number: '3.2', mayNotApply },
        { id: 'humid-retarder', number: '3.3', mayNotApply },
        { id: 'dry-materials', number: '3.4' },
        { id: 'low-emission', number: '3.5' },
        { id: 'radon', number: '4.1', mayNotApply },
        { id: 'screens', number: '4.2' },
        { id: 'carbon-monoxide', number: '4.3' },
        { id: 'smoking', number: '4.4', when: mayBeMultifamily },
      ],
    },
  ],
});
