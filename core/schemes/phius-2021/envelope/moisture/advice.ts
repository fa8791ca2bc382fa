import type { Facts } from '../../../../review/facts.ts';
import { labelThing } from '../../../../review/lists.ts';
import { judgeRows } from '../../../../review/rows.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, pass } from '../../../../review/verdicts.ts';
import { zoneNumber } from '../../method/climate-zones.ts';
import { cite } from '../../rules/cite.ts';
import { climate, mayBeInZones, systems } from '../../site-facts.ts';
import { floor, floors, roof, roofs, wall, walls, type Assemblies } from './fields.ts';
import { checkVentedRetarder } from './roofs.ts';
import { moistureTexts as texts } from './texts.ts';

const LAST_HUMID_ZONE = 6;
const mayAdviseRetarder = mayBeInZones(5, 8);

const attics = (facts: Facts) => facts.list(roofs).filter((thing) => facts.at(thing).shows(roof.meanHeight));

const atticRule: Rule = {
  id: 'attic-retarder',
  code: 'B4',
  title: texts.say('atticRetarder'),
  section: texts.say('section'),
  citation: cite('B-3 b'),
  advice: true,
  when: (facts) => mayAdviseRetarder(facts) && attics(facts).length > 0,
  judge: (trace) =>
    judgeRows(trace, roofs, (row) => checkVentedRetarder(row, 'attic'), { things: attics(trace.facts) }),
};

function withInnerBarrier(facts: Facts) {
  return [walls, roofs, floors].flatMap((list) => {
    const { retarder } = list.fields;
    const hasBarrier = (row: Facts) => row.shows(retarder) && row.get(retarder) === 'class-1';
    // The appendix expressly accepts one under a roof's outboard insulation.
    const counts = (row: Facts) => hasBarrier(row) && !(list === roofs && row.shows(roof.foam));
    return facts.list(list).flatMap((thing) => (counts(facts.at(thing)) ? { list, thing } : []));
  });
}

function hasOuterBarrier(list: Assemblies, row: Trace): boolean | undefined {
  if (list !== roofs) return row.need(list === walls ? wall.outerBarrier : floor.outerBarrier);
  // The appendix takes roofing to be a barrier, which only a vented space gets round.
  return !row.facts.shows(roof.ventGap);
}

function isCooledInHumidZone(facts: Facts): boolean {
  const zone = facts.get(climate.climateZone);
  if (zone === undefined || !facts.get(systems.mechanicalCooling)) return false;
  return zone.endsWith('A') && zoneNumber(zone) <= LAST_HUMID_ZONE;
}

const barriersRule: Rule = {
  id: 'vapour-barriers',
  code: 'B5',
  title: texts.say('barriers'),
  section: texts.say('section'),
  citation: cite('B-1.1'),
  advice: true,
  when: (facts) => withInnerBarrier(facts).length > 0,
  judge(trace) {
    const { facts } = trace;
    const rows = withInnerBarrier(facts);
    if (isCooledInHumidZone(facts) && rows.some(({ list }) => list === walls)) {
      trace.note('warning', texts.say('barriers.humid'));
    }
    const names = rows
      .filter(({ list, thing }) => hasOuterBarrier(list, trace.at(list, thing)))
      .map(({ list, thing }) => labelThing(facts.project, list, thing));
    return names.length > 0 ? fail(texts.say('barriers.both', { names })) : pass(texts.say('barriers.one'));
  },
};

export const MOISTURE_ADVICE = [atticRule, barriersRule];
