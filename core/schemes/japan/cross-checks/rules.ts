import { sum, toNumber } from '../../../base/exact.ts';
import { fingerprint } from '../../../base/fingerprint.ts';
import { apart, quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField, type Field } from '../../../review/fields.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import { judgeQuietly, type Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayHaveDwellings, mayHaveNonResidential, site } from '../common/fields.ts';
import { isHouse, use, uses } from '../energy/fields.ts';
import { ENVELOPE_FIELDS, isTyped, judgeEnvelope, judgeFloorArea, judgeRegion, judgeRooms, ROOMS } from './compare.ts';
import { declarations, drawnArea, otherPrintouts, printed, withPrintout } from './fields.ts';
import { crossCheckTexts as texts } from './texts.ts';

const common = { section: texts.say('section'), citation: texts.say('citation') };

const typedIn = (facts: Facts, fields: readonly Field[]): Thing[] =>
  withPrintout(facts).filter((thing) => fields.some((one) => one.key in thing.values && isTyped(facts.at(thing), one)));

/** Whether some dwelling's printout has one of these untyped, so that the reviewer has to compare it by eye. */
export function isLeftToEye(facts: Facts, fields: readonly Field[]): boolean {
  if (!mayHaveDwellings(facts)) return false;
  const isBlank = (row: Facts) => fields.some((one) => row.shows(one) && row.get(one) === undefined);
  return facts.list(dwellings).length === 0 || withPrintout(facts).some((thing) => isBlank(facts.at(thing)));
}

/** One result for all the dwellings whose figures are typed. */
function ofDwellings(
  name: 'region' | 'rooms' | 'floor' | 'envelope',
  code: string,
  fields: readonly Field[],
  judge: (row: Trace) => Verdict,
): Rule {
  return {
    ...common,
    id: `jp-cross-${name}`,
    code,
    title: texts.say(name),
    when: (facts) => typedIn(facts, fields).length > 0,
    judge(trace) {
      const { facts } = trace;
      const things = typedIn(facts, fields);
      const verdict = judgeRows(trace, dwellings, judge, { things });
      if (isLeftToEye(facts, fields)) trace.note('information', texts.say('restByEye'));
      if (verdict.outcome !== 'needs-decision' || !verdict.summary) return verdict;
      // A take-off lies outside the dwelling's row, and a change to it has to lapse the decision too.
      const basis = fingerprint(things.map((thing) => judgeQuietly(facts.at(thing), judge)));
      return { ...verdict, summary: texts.say('decided', { summary: verdict.summary, basis }) };
    },
  };
}

const regionRule = ofDwellings('region', 'X1', [printed.region], judgeRegion);
const roomsRule = ofDwellings('rooms', 'X2', ROOMS, judgeRooms);
const floorRule = ofDwellings('floor', 'X3', [printed.floorArea], judgeFloorArea);
const envelopeRule = ofDwellings('envelope', 'X4', ENVELOPE_FIELDS, judgeEnvelope);

const otherRegionRules = (['commonRegion', 'useRegion'] as const).map((name): Rule => ({
  ...common,
  id: `jp-cross-${name === 'useRegion' ? 'use' : 'common'}-region`,
  code: 'X1',
  title: otherPrintouts[name].label,
  when: (facts) => isTyped(facts, otherPrintouts[name]),
  judge: (trace) => judgeRegion(trace, otherPrintouts[name]),
}));

function areasOfParts(facts: Facts): number[] {
  const homes = mayHaveDwellings(facts) ? withPrintout(facts) : [];
  return [
    ...homes.flatMap((thing) => readField(thing, drawnArea) ?? []),
    ...(mayHaveNonResidential(facts) ? facts.list(uses) : []).flatMap((thing) => readField(thing, use.floorArea) ?? []),
  ];
}

const totalRule: Rule = {
  ...common,
  id: 'jp-cross-total',
  code: 'X5',
  title: texts.say('total'),
  when: (facts) => !isHouse(facts) && areasOfParts(facts).length > 0,
  judge(trace) {
    const total = trace.need(site.floorArea);
    if (total === undefined) return incomplete();
    const parts = toNumber(sum(...areasOfParts(trace.facts)));
    const pair = apart(quantity(parts, 'm2', 2), quantity(total, 'm2', 2));
    return parts <= total ? pass(texts.say('total.within', pair)) : needsDecision(texts.say('total.over', pair));
  },
};

export const declaredRule: Rule = {
  ...common,
  id: 'jp-declared',
  code: 'X7',
  title: declarations.label,
  advice: true,
  when: (facts) => facts.get(declarations) !== undefined,
  judge: (trace) => notApplicable(texts.say('declared', { text: trace.optional(declarations) ?? '' })),
};

export const RULES = [regionRule, ...otherRegionRules, roomsRule, floorRule, envelopeRule, totalRule];
