import { meets } from '../../../../base/quantity.ts';
import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { junctions } from '../../../../review/junctions/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import { feedOn } from '../../../../review/window-feeds/fields.ts';
import { mayBePrescriptive } from '../../fields.ts';
import { FUELS } from '../../method/source-energy.ts';
import { PERIMETER_HEAT } from './comfort.ts';
import { windowFieldTexts as texts } from './fields.texts.ts';

const WINDOW = 'phius-window';
const GLAZING = 'phius-glazing';
const BRIDGE = 'phius-bridge';

const fraction = { min: 0, max: 1 };
const requirement = { ...fraction, sourced: true };

const opening = defineFields(texts, WINDOW, {
  name: field.text(),
  uValue: field.number('Btu/h/ft2/F', { above: 0, max: 10 }),
  height: field.number('ft', { above: 0 }),
  exemption: field.choice(['none', 'unoccupied', 'ada-door']),
});

/** Of one window. */
export const isExempt = (facts: Facts) => (facts.get(opening.exemption) ?? 'none') !== 'none';

const { heat } = defineFields(texts, WINDOW, {
  heat: field.choice(['none', 'primary', 'supplementary'], {
    when: (facts) => !isExempt(facts) && meets(facts.get(opening.height) ?? 0, '>', PERIMETER_HEAT.tallerThanFt),
  }),
});

const heatOf = (facts: Facts) => (facts.shows(heat) ? facts.get(heat) : undefined) ?? 'none';
/** Of one window. */
export const hasSupplementaryHeat = (facts: Facts) => heatOf(facts) === 'supplementary';

export const windowType = {
  ...opening,
  heat,
  ...defineFields(texts, WINDOW, {
    heatDistance: field.number('ft', { min: 0, when: (facts) => heatOf(facts) !== 'none' }),
    area: field.number('ft2', { above: 0, when: (facts) => hasSupplementaryHeat(facts) || mayBePrescriptive(facts) }),
    product: field.text(),
  }),
};

export const computedWindow = feedOn(WINDOW);

export const windowTypes = defineList(texts, { kind: WINDOW, parent: REVIEW, fields: windowType, name: opening.name });

export const heater = defineFields(texts, REVIEW, {
  heaterFuel: field.choice(['electricity', ...FUELS]),
  heaterEfficiency: field.number('percent', { min: 1, max: 1000, sourced: true }),
  heatInModel: field.yesNo(),
});

const product = defineFields(texts, GLAZING, {
  name: field.text(),
  kind: field.choice(['window', 'rated-door', 'dog-door']),
});

const isChecked = (facts: Facts) => facts.get(product.kind) !== 'dog-door';

const { method } = defineFields(texts, GLAZING, {
  method: field.choice(['frame-type', 'inferred-frame', 'aama-1503', 'nfrc-500', 'csa-a440', 'frsi', 'whole-door'], {
    when: isChecked,
  }),
});

const isConverted = (facts: Facts) => isChecked(facts) && (facts.get(method) ?? 'frsi') !== 'frsi';

export const glazing = {
  ...product,
  method,
  ...defineFields(texts, GLAZING, {
    rating: field.text({ when: isConverted }),
    calculatorPasses: field.yesNo({ when: isConverted }),
    frsi: field.number('none', { ...fraction, when: isChecked }),
  }),
};

export const glazings = defineList(texts, { kind: GLAZING, parent: REVIEW, fields: glazing, name: glazing.name });

const detail = defineFields(texts, BRIDGE, { name: field.text(), sealed: field.yesNo() });

const isExposed = (facts: Facts) => facts.get(detail.sealed) !== true;

export const bridge = {
  ...detail,
  ...defineFields(texts, BRIDGE, {
    frsi: field.number('none', { ...fraction, when: isExposed }),
    junction: field.reference(() => junctions, { when: isExposed }),
  }),
};

export const bridges = defineList(texts, { kind: BRIDGE, parent: REVIEW, fields: bridge, name: bridge.name });

const { hasBridges } = defineFields(texts, REVIEW, { hasBridges: field.yesNo() });

export const mayHaveBridges = (facts: Facts) => facts.get(hasBridges) !== false || facts.list(bridges).length > 0;

export const surfaces = {
  hasBridges,
  ...defineFields(texts, REVIEW, {
    windowFrsi: field.number('none', requirement),
    bridgeFrsi: field.number('none', { ...requirement, when: mayHaveBridges }),
  }),
};
