import type { Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { mayHaveDwellings, site } from '../common/fields.ts';
import { buildUps } from './build-ups/fields.ts';
import { buildUpGrid, layerGrid } from './build-ups/grids.ts';
import { buildUpTexts } from './build-ups/texts.ts';
import { envelopeChart } from './chart.ts';
import { sameFiguresRule, sameGradeRule } from './comparison.ts';
import { envelopeFieldTexts } from './fields.texts.ts';
import { envelopeOptions, envelopes } from './fields.ts';
import { dwellingGrid, envelopeGrid } from './grids.ts';
import { envelopeLimitTexts } from './limits.texts.ts';
import { windowTypeGrid } from './products/grid.ts';
import { productTexts } from './products/texts.ts';
import { gradeRule, legacyRule, takeOffRule } from './rules.ts';
import { takeOffFieldTexts } from './take-off/fields.texts.ts';
import { TAKE_OFF_GRIDS } from './take-off/grids.ts';
import { envelopeTexts as texts } from './texts.ts';

export { envelopeCalculation } from './calculation.ts';
export { gradeTable } from './limits.ts';

const sheet = { screen: 'calculations', group: texts.say('section'), when: mayHaveDwellings } as const;
const { climateAdapted, zeroAttested, moreColumns } = envelopeOptions;

const worksheets: Worksheet[] = [
  {
    ...sheet,
    id: 'jp-envelope',
    title: texts.say('sheet.dwellings'),
    help: texts.say('sheet.dwellings.help'),
    parts: [
      dwellingGrid,
      envelopeGrid,
      {
        id: 'jp-exemption',
        title: texts.say('form.exemption'),
        fields: [climateAdapted],
        derived: [
          { label: site.region.label, value: (facts) => site.region.optionLabels[facts.get(site.region) ?? ''] },
        ],
      },
    ],
    ruleIds: [gradeRule.id, sameFiguresRule.id, sameGradeRule.id],
  },
  {
    ...sheet,
    id: 'jp-take-off',
    title: texts.say('sheet.takeOff'),
    help: texts.say('sheet.takeOff.help'),
    per: envelopes,
    illustration: envelopeChart,
    parts: [
      ...TAKE_OFF_GRIDS,
      { id: 'jp-take-off-options', title: texts.say('form.options'), fields: [zeroAttested, moreColumns] },
    ],
    ruleIds: [takeOffRule.id, legacyRule.id],
  },
  {
    ...sheet,
    id: 'jp-build-ups',
    title: buildUpTexts.say('title'),
    help: buildUpTexts.say('help'),
    per: buildUps,
    parts: [buildUpGrid, layerGrid],
    ruleIds: [],
  },
  {
    ...sheet,
    id: 'jp-window-types',
    title: productTexts.say('title'),
    help: productTexts.say('help'),
    parts: [windowTypeGrid],
    ruleIds: [],
  },
];

/** A scheme that includes it lists `gradeTable` too, and one of them `envelopeCalculation`. */
export const envelopeTopic: Topic = {
  texts: [texts, envelopeFieldTexts, takeOffFieldTexts, buildUpTexts, productTexts, envelopeLimitTexts],
  rules: [takeOffRule, gradeRule, sameFiguresRule, sameGradeRule, legacyRule],
  worksheets,
  reports: [{ id: 'jp-envelope', title: texts.say('report'), when: mayHaveDwellings, worksheets }],
};
