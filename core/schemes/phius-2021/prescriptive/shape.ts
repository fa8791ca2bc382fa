import { quantity } from '../../../base/quantity.ts';
import { dwelling, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, needsDecision, notApplicable } from '../../../review/verdicts.ts';
import { gridOf } from '../envelope/parts.ts';
import { mayBeResidential, size } from '../fields.ts';
import { climate, needHousing } from '../site-facts.ts';
import { choices, gain, glazingRatios, mayBeDetached, orientation, overhangs, shape } from './fields.ts';
import * as limits from './limits.ts';
import { judgeTyped, pathRule } from './rule.ts';
import { prescriptiveTexts as texts } from './texts.ts';

const area = (ft2: number) => quantity(ft2, 'ft2');

const compactnessRule = pathRule({ name: 'compactness', code: 'Q1', clause: 'N-7.1', headline: true }, (trace) => {
  const given = trace.needAll({ icfaFt2: size.icfa, levels: shape.levels });
  const box = given && limits.notionalBox(given.icfaFt2, given.levels);
  if (box) {
    for (const side of ['width', 'depth', 'height'] as const) {
      trace.step(texts.say(`box.${side}`), quantity(box[`${side}Ft`], 'ft'));
    }
    trace.step(texts.say('box.area'), area(box.areaFt2));
    trace.note('own-reading', texts.say('box.feet'));
  }
  return judgeTyped(trace, size.envelopeArea, '<=', box?.areaFt2);
});

const bedroomRule = pathRule({ name: 'bedroom-area', code: 'Q', clause: '3.1.1', when: mayBeResidential }, (trace) => {
  const given = trace.needAll({ icfaFt2: size.icfa, limitFt2: shape.mostAreaPerBedroom });
  const bedrooms = trace.needEach(dwellings, dwelling.bedrooms)?.reduce((sum, count) => sum + count, 0);
  if (!given || bedrooms === undefined) return incomplete();
  trace.step(texts.say('bedroom.count'), bedrooms);
  if (bedrooms === 0) return needsDecision(texts.say('bedroom.none'));
  return compare(area(given.icfaFt2 / bedrooms), '<=', area(given.limitFt2));
});

const summerRule = pathRule({ name: 'summer', code: 'Q2', clause: 'N-7.2.1.1', when: mayBeDetached }, (trace) => {
  needHousing(trace);
  const method = trace.need(choices.summerMethod);
  if (method === undefined) return incomplete();
  if (method === 'manual-j') return judgeTyped(trace, orientation.peakGain, '<=', limits.MOST_PEAK_PERCENT);
  if (method === 'score') return judgeTyped(trace, orientation.summerScore, '<=', limits.MOST_SUMMER_SCORE);
  const given = trace.needAll({ glazedFt2: orientation.glazedArea, icfaFt2: size.icfa });
  trace.note('own-reading', texts.say('summer.floorArea'));
  if (!given) return incomplete();
  const share = quantity((100 * given.glazedFt2) / given.icfaFt2, 'percent');
  return compare(share, '<=', quantity(limits.MOST_GLAZING_PERCENT, 'percent'));
});

const isScoredInWinter = (facts: Facts) => mayBeDetached(facts) && facts.shows(orientation.winterScore);

const winterRule = pathRule({ name: 'winter', code: 'Q3', clause: 'N-7.2.1.2', when: isScoredInWinter }, (trace) => {
  needHousing(trace);
  trace.need(climate.climateZone);
  if (trace.facts.get(orientation.winterScore) === 0) trace.note('own-reading', texts.say('winter.zero'));
  return judgeTyped(trace, orientation.winterScore, '>=', 0, 0);
});

function judgeRatio(row: Trace): Verdict {
  return judgeTyped(row, glazingRatios.fields.share, '<=', glazingRatios.fields.mostShare);
}

const fenestrationRule = pathRule({ name: 'fenestration', code: 'Q', clause: '3.1.1' }, (trace) =>
  judgeRows(trace, glazingRatios, judgeRatio),
);

const shgcRule = pathRule({ name: 'shgc', code: 'Q', clause: 'N-7.2' }, (trace) => {
  if (trace.need(choices.limitsShgc) === false) return notApplicable(texts.say('checklist.silent'));
  return judgeTyped(trace, gain.shgc, '<=', gain.mostShgc, 2);
});

const judgeOverhang = (row: Trace) => judgeTyped(row, overhangs.fields.depth, '>=', overhangs.fields.leastDepth);

const overhangRule = pathRule({ name: 'overhangs', code: 'Q', clause: 'N-7.2' }, (trace) => {
  const isRequired = trace.need(choices.needsOverhangs);
  if (isRequired === undefined) return incomplete();
  return isRequired ? judgeRows(trace, overhangs, judgeOverhang) : notApplicable(texts.say('checklist.silent'));
});

export const SHAPE_RULES = [
  compactnessRule,
  bedroomRule,
  summerRule,
  winterRule,
  fenestrationRule,
  shgcRule,
  overhangRule,
];

export const SHAPE_PARTS: Worksheet['parts'] = [
  { id: 'phius-path-size', title: texts.say('form.size'), fields: Object.values(shape) },
  {
    id: 'phius-path-orientation',
    title: texts.say('form.orientation'),
    when: mayBeDetached,
    fields: [choices.summerMethod, ...Object.values(orientation)],
  },
  {
    id: 'phius-path-solar',
    title: texts.say('form.solar'),
    fields: [choices.limitsShgc, ...Object.values(gain), choices.needsOverhangs],
  },
  gridOf(overhangs, { when: (facts) => facts.get(choices.needsOverhangs) === true, verdict: judgeOverhang }),
  gridOf(glazingRatios, { verdict: judgeRatio }),
];
