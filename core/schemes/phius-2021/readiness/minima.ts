import { apart, meets, quantity } from '../../../base/quantity.ts';
import { BUILDING } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import { compare, fail, incomplete, needsDecision, notApplicable } from '../../../review/verdicts.ts';
import { zoneNumber } from '../method/climate-zones.ts';
import { cite } from '../rules/cite.ts';
import { climate, kindOfBuilding, mayBeInZones } from '../site-facts.ts';
import { schemeTexts } from '../texts.ts';
import { edgeInsulation, edges, lighting } from './fields.ts';
import { atticEdgeR, QUALIFIED_LIGHTING_PERCENT, SLAB_EDGE_ZONES, SLAB_INSULATION } from './method.ts';
import { readinessTexts as texts } from './texts.ts';

const common = { code: 'L1', section: texts.say('section') };
const percent = (value: number) => quantity(value, 'percent');
const resistance = (r: number) => quantity(r, 'h·ft2·F/Btu');
const mayNeedSlabEdge = mayBeInZones(...SLAB_EDGE_ZONES);

const lightingRule: Rule = {
  ...common,
  id: 'lighting-share',
  title: texts.say('lighting'),
  citation: cite('3.5.4'),
  judge(trace) {
    const given = trace.needAll(lighting);
    if (!given) return incomplete();
    if (given.qualifiedLights > given.lights) {
      trace.lack(texts.say('lighting.tooMany'), { thingId: BUILDING, key: lighting.qualifiedLights.key });
      return incomplete();
    }
    return compare(percent((100 * given.qualifiedLights) / given.lights), '>=', percent(QUALIFIED_LIGHTING_PERCENT));
  },
};

const slabRule: Rule = {
  ...common,
  id: 'slab-edge',
  title: texts.say('slab'),
  citation: cite('3.5.1'),
  when: mayNeedSlabEdge,
  judge(trace) {
    const slab = trace.need(edges.slab);
    if (slab === 'none') return notApplicable(texts.say('slab.none'));
    const zone = trace.need(climate.climateZone);
    if (slab === undefined) return incomplete();
    const [r, covered] = [trace.need(edgeInsulation.slabR), trace.need(edgeInsulation.slabCovered)];
    if (zone === undefined) return incomplete();
    const least = SLAB_INSULATION[slab];
    trace.step(texts.say('slab.covered'), percent(least.coveredPercent), 'table');
    if (covered !== undefined && meets(covered, '<', least.coveredPercent)) {
      return fail(texts.say('slab.gaps', apart(percent(covered), percent(least.coveredPercent))));
    }
    if (r === undefined) return incomplete();
    const verdict = compare(resistance(r), '>=', resistance(least.r));
    if (slab === 'edge' || verdict.outcome === 'fail' || trace.need(kindOfBuilding.retrofit)) return verdict;
    return { ...verdict, ...needsDecision(texts.say('slab.notExisting')) };
  },
};

const atticRule: Rule = {
  ...common,
  id: 'attic-edge',
  title: texts.say('attic'),
  citation: cite('3.5.1'),
  judge(trace) {
    const isVented = trace.need(edges.ventedAttic);
    if (isVented === undefined) return incomplete();
    if (!isVented) return notApplicable(texts.say('attic.none'));
    const given = trace.needAll({ zone: climate.climateZone, r: edgeInsulation.atticEdgeR });
    if (!given) return incomplete();
    const zone = zoneNumber(given.zone);
    if (zone === 0) trace.note('own-reading', texts.say('attic.zoneZero'));
    return compare(resistance(given.r), '>=', resistance(atticEdgeR(zone)));
  },
};

export const MINIMA_RULES = [lightingRule, slabRule, atticRule];

export const minimaWorksheet: Worksheet = {
  id: 'phius-minima',
  screen: 'calculations',
  group: schemeTexts.say('group.design'),
  title: texts.say('minima'),
  parts: [
    { id: 'phius-lighting-share', title: lightingRule.title, fields: Object.values(lighting) },
    {
      id: 'phius-slab-edge',
      title: slabRule.title,
      when: mayNeedSlabEdge,
      fields: [edges.slab, edgeInsulation.slabR, edgeInsulation.slabCovered],
    },
    { id: 'phius-attic-edge', title: atticRule.title, fields: [edges.ventedAttic, edgeInsulation.atticEdgeR] },
  ],
  ruleIds: MINIMA_RULES.map(({ id }) => id),
};
