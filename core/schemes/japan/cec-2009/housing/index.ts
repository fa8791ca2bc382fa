import { meets, quantity } from '../../../../base/quantity.ts';
import { readField } from '../../../../review/fields.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Topic } from '../../../../review/topic.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete } from '../../../../review/verdicts.ts';
import { mayBeHousing } from '../fields.ts';
import { doubted, isComplete, needRows, total } from '../system.ts';
import { cecTexts } from '../texts.ts';
import { edge, edges, gain, gains, home, limits, mayBeByCoefficients, mayBeByLoad, part, parts } from './fields.ts';
import { needRegionLimit, needRelief } from './limits.ts';
import { LOAD_LIMITS_MJ_PER_M2, MU_LIMITS, ORIENTATION_FACTORS, Q_LIMITS, TEMPERATURE_FACTORS } from './tables.ts';
import { homeTexts as texts } from './texts.ts';

const AIR_WH_PER_M3_K = 0.35;
const USUAL_AIR_CHANGES = 0.5;
const EAVE_FACTOR = 0.7;
const COLD_ABOVE_DEGREE_DAYS = 4500;

const under = (clause: string) => ({
  section: cecTexts.say('name'),
  citation: cecTexts.say('housingCitation', { clause }),
  headline: true,
});

const loadRule: Rule = {
  ...under('1-3 (1)'),
  id: 'annual-load',
  code: 'Ls',
  title: home.load.label,
  when: mayBeByLoad,
  judge(trace) {
    const given = trace.needAll({ method: home.method, region: home.region, load: home.load });
    const degreeDays = trace.optional(home.degreeDays) ?? 0;
    if (!given) return incomplete();
    const usual = LOAD_LIMITS_MJ_PER_M2[given.region];
    const limit = degreeDays > COLD_ABOVE_DEGREE_DAYS ? Math.max(usual, 0.09 * degreeDays - 15) : usual;
    trace.step(texts.say('regionLimit'), quantity(usual, 'MJ/m2/yr'), 'table');
    return compare(quantity(given.load, 'MJ/m2/yr'), '<=', quantity(limit, 'MJ/m2/yr'));
  },
};

function needTransmission(trace: Trace): number | undefined {
  const surfaces = needRows(trace, parts, (row) => {
    const one = row.needAll({ beyond: part.beyond, m2: part.area, u: part.u });
    return one && one.m2 * one.u * TEMPERATURE_FACTORS[one.beyond];
  });
  // Most of a slab's loss is at its edge.
  const hasSlab = trace.facts.list(parts).some((thing) => readField(thing, part.beyond) === 'ground');
  const lines = (hasSlab ? trace.needList(edges) : trace.facts.list(edges)).map((thing) => {
    const one = trace.at(edges, thing).needAll({ side: edge.side, m: edge.length, u: edge.perLength });
    return one && one.m * one.u * TEMPERATURE_FACTORS[one.side];
  });
  return surfaces && isComplete(lines) ? total([...surfaces, ...lines]) : undefined;
}

const qRule: Rule = {
  ...under('1-3 (2)'),
  id: 'heat-loss',
  code: 'Q',
  title: texts.say('q'),
  when: mayBeByCoefficients,
  judge(trace) {
    const given = trace.needAll({ method: home.method, m2: home.floorArea, m3: home.volume, n: home.airChanges });
    const [transmission, relief] = [needTransmission(trace), needRelief(trace)];
    const limit = needRegionLimit(trace, Q_LIMITS, limits.qLimit);
    if (!given || transmission === undefined || limit === undefined || !relief) return incomplete();
    const ventilation = AIR_WH_PER_M3_K * given.n * given.m3;
    trace.step(texts.say('reliefFactor'), quantity(relief.factor, 'none'));
    trace.step(texts.say('transmission'), quantity(transmission, 'W/K', 2));
    trace.step(texts.say('ventilation'), quantity(ventilation, 'W/K', 2));
    const q = quantity((transmission + ventilation) / given.m2, 'W/m2K', 2);
    const verdict = compare(q, '<=', quantity(limit * relief.factor, 'W/m2K', 2));
    return doubted(verdict, meets(given.n, '<', USUAL_AIR_CHANGES) ? texts.say('fewAirChanges') : relief.doubt);
  },
};

const muRule: Rule = {
  ...under('1-3 (2)'),
  id: 'summer-gain',
  code: 'μ',
  title: texts.say('mu'),
  when: mayBeByCoefficients,
  judge(trace) {
    const given = trace.needAll({ method: home.method, region: home.region, m2: home.floorArea });
    const limit = needRegionLimit(trace, MU_LIMITS, limits.muLimit);
    const apertures = needRows(trace, gains, (row) => {
      const one = row.needAll({ facing: gain.facing, m2: gain.surface, eta: gain.eta });
      const shade = one?.facing !== 'roof' && row.optional(gain.hasEave) ? EAVE_FACTOR : 1;
      return one && given && one.m2 * one.eta * shade * ORIENTATION_FACTORS[one.facing][given.region];
    });
    if (!given || !apertures || limit === undefined) return incomplete();
    trace.step(texts.say('gain'), quantity(total(apertures), 'm2', 3));
    return compare(quantity(total(apertures) / given.m2, 'none'), '<=', quantity(limit, 'none'));
  },
};

const rules = [loadRule, qRule, muRule];
const sheet = { id: 'jp-cec-home', title: texts.say('title'), when: mayBeHousing };
const when = mayBeByCoefficients;

export const housingTopic: Topic = {
  texts: [texts],
  rules,
  worksheets: [
    {
      ...sheet,
      screen: 'calculations',
      parts: [
        { ...sheet, title: cecTexts.say('form.inputs'), fields: Object.values(home) },
        { id: 'jp-cec-home-limits', title: texts.say('form.limits'), when, fields: Object.values(limits) },
        { list: parts, when, fields: Object.values(part) },
        { list: edges, when, fields: Object.values(edge) },
        { list: gains, when, fields: Object.values(gain) },
      ],
      ruleIds: rules.map(({ id }) => id),
    },
  ],
};
