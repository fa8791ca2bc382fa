import { quantity } from '../../../base/quantity.ts';
import { assembly, layersOf } from '../../../review/assemblies/fields.ts';
import {
  readCondensatePeak,
  readCondensateRemainder,
  readU,
  readWorstPlanePeak,
} from '../../../review/assemblies/figures.ts';
import { judgeBeside } from '../../../review/beside.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { judgeReadings } from '../../../review/readings.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../review/verdicts.ts';
import { system } from '../fields.ts';
import { assemblyOf, elementRow, elementRows, isByGlaser, isInEnvelope, isSimulated } from '../matrix/fields.ts';
import { elementMatrix } from '../matrix/matrix.ts';
import { cite, citeTable } from '../texts.ts';
import { LIMITS, MOST_CONDENSATE_GM2 } from '../zones.ts';
import { into, judgeLevel, type AtMost } from './common.ts';
import { ruleTexts as texts } from './texts.ts';

const water = (value: number) => quantity(value, 'g/m2');

export function hasLayers(row: Facts): boolean {
  const thing = assemblyOf(row);
  return thing !== undefined && layersOf(row.project, thing).length > 0;
}

const hasFixings = (row: Facts) => (readField(assemblyOf(row), assembly.fasteners) ?? 'none') !== 'none';

function judgeU(row: Trace, atMost: AtMost): Verdict {
  const element = into(elementMatrix, row);
  const [zone, outside] = [row.need(system.zone), element.need(assembly.outside)];
  const isReduced = outside === 'unheated' ? row.need(elementRow.basement) : outside === 'ground';
  // Left unanswered, the fixings would silently count as none.
  if (hasLayers(row.facts) && element.need(assembly.fasteners) === 'size') row.note('warning', texts.say('u.bySize'));
  const pair = readU(element);
  const u = pair?.ours ?? pair?.submitted;
  if (!zone || !outside || isReduced === undefined || u === undefined) return incomplete();
  const factor = isReduced ? LIMITS[zone].groundFactor : 1;
  const limit = quantity(LIMITS[zone].opaqueU, 'W/m2K', 2);
  row.step(texts.say('u.plain'), quantity(u, 'W/m2K', 3));
  row.step(texts.say('u.factor'), quantity(factor, 'none', 1), 'table');
  row.step(texts.say('limit', { zone }), limit, 'table');
  row.note('own-reading', texts.say('u.reading'));
  return judgeBeside(row, pair, (value) => atMost(row, quantity(value * factor, 'W/m2K', 3), limit));
}

function needCondensateLimit(row: Trace): number | undefined {
  if (row.optional(elementRow.proof) !== 'own-limit') return MOST_CONDENSATE_GM2;
  return row.needAll({ limit: elementRow.ownLimit, evidence: elementRow.evidence })?.limit;
}

function judgePeak(row: Trace, other?: 'worstPlane'): Verdict {
  const element = into(elementMatrix, row);
  const limit = needCondensateLimit(row);
  // A submitted total says nothing of single planes, and then stands for both readings.
  const pair = (other && readWorstPlanePeak(Trace.quiet(element.facts))) ?? readCondensatePeak(element);
  if (limit === undefined) return incomplete();
  row.note('own-reading', texts.say('moisture.reading'));
  const verdict = judgeBeside(row, pair, (value) => compare(water(value), '<=', water(limit)));
  if (verdict.outcome === 'fail') row.note('information', texts.say('peak.next'));
  return verdict;
}

function judgeSimulation(row: Trace): Verdict {
  const [isSafe, report] = [row.need(elementRow.simulationSafe), row.need(elementRow.evidence)];
  row.note('own-reading', texts.say('simulation.reading'));
  if (isSafe === false) return fail(texts.say('simulation.unsafe'));
  return report === undefined ? incomplete() : pass(texts.say('simulation.safe', { report }));
}

const common = { section: texts.say('section.elements'), per: elementRows };
const ofMoisture = { ...common, code: 'P7', citation: cite('2.1', citeTable('1')) };
const PLANES = { worstPlane: { ours: texts.say('peak.ours'), other: texts.say('peak.other') } };

export const uRule: Rule = {
  ...common,
  id: 'u-value',
  code: 'P4',
  title: texts.say('u'),
  citation: cite('3.2', '4.6', citeTable('1')),
  when: isInEnvelope,
  judge: (row) => judgeLevel(row, hasFixings(row.facts), judgeU),
};

export const peakRule: Rule = {
  ...ofMoisture,
  id: 'condensate',
  title: texts.say('peak'),
  when: isByGlaser,
  judge: (row) => judgeReadings(row, PLANES, judgePeak),
};

export const MOISTURE_RULES: readonly Rule[] = [
  peakRule,
  {
    ...ofMoisture,
    id: 'drying',
    title: texts.say('drying'),
    when: isByGlaser,
    judge: (row) =>
      judgeBeside(row, readCondensateRemainder(into(elementMatrix, row)), (left) =>
        compare(water(left), '<=', water(0)),
      ),
  },
  { ...ofMoisture, id: 'simulation', title: texts.say('simulation'), when: isSimulated, judge: judgeSimulation },
];
