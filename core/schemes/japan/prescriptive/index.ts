import { toNumber, round } from '../../../base/exact.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { ListUse, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import {
  CHECKS,
  equipmentChecks,
  equipmentGrid,
  openingChecks,
  openingGrid,
  partChecks,
  partGrid,
  sunCheck,
  type Check,
  type Grid,
} from './checks.ts';
import { kindsLacking, levelOfRow } from './coverage.ts';
import { fieldTexts } from './fields.texts.ts';
import { appliance, equipment, listedLimit, opening, openings, part, parts } from './fields.ts';
import { judgeAppliance } from './judge-equipment.ts';
import { judgeOpeningU } from './judge-opening.ts';
import { judgePart, TYPED_R, TYPED_U } from './judge-part.ts';
import type { Level } from './method.ts';
import { isTaken, takers } from './routes.ts';
import { judgeAtLevel, mayNeedSunControl, ruleOf } from './rules.ts';
import { tableTexts } from './table.texts.ts';
import { texts } from './texts.ts';

export { prescriptiveConformityTopic } from './consequences.ts';
export { prescriptiveTable } from './table.ts';

function kindsToPropose(facts: Facts, grid: Grid): string[] {
  return [...new Set(takers(facts, grid.subject).all.flatMap((dwelling) => kindsLacking(facts, grid, dwelling)))];
}

function useOf(grid: Grid, judge: Check['judge'], fields: ListUse['fields']): ListUse {
  return {
    list: grid.list,
    when: (facts) => isTaken(facts, grid.subject),
    fields,
    verdict: (row) => judgeAtLevel({ grid, judge }, row),
    propose: {
      label: texts.say('propose'),
      when: (facts) => kindsToPropose(facts, grid).length > 0,
      add(draft, facts) {
        for (const kind of kindsToPropose(facts, grid)) draft.add(grid.list, { kind });
      },
    },
  };
}

/** Whether a row's limit has to be typed. A row for all dwellings is judged at the level of each. */
function wantsLimit(row: Facts, level: Level): boolean {
  const method = row.get(part.method);
  if (!method || method === 'absent' || !levelOfRow(row, partGrid)) return false;
  return takers(row, 'envelope').levels.has(level) && listedLimit(row, level) === undefined;
}

const typedLimits = (['compliance', 'induction'] as const).map((level): ListUse => ({
  list: parts,
  title: texts.say('typedLimits', { level }),
  help: texts.say('typedLimits.help'),
  when: (facts) => facts.list(parts).some((row) => wantsLimit(facts.at(row), level)),
  fields: [part.name, part.kind, TYPED_R[level], TYPED_U[level]],
}));

const openingUse: ListUse = {
  ...useOf(openingGrid, judgeOpeningU, [opening.name, opening.dwelling, opening.kind, opening.isAbsent, opening.u]),
  derived: [
    {
      label: texts.say('rounded'),
      unit: 'W/m2K',
      value(row) {
        const u = row.shows(opening.u) ? row.get(opening.u) : undefined;
        return u === undefined ? undefined : quantity(toNumber(round(u, 'half-up', 1)), 'W/m2K', 1);
      },
    },
  ],
};

const sunUse: ListUse = {
  list: openings,
  title: texts.say('sunControl'),
  help: texts.say('sunControl.help'),
  when: (facts) => isTaken(facts, 'envelope') && mayNeedSunControl(facts),
  fields: [opening.name, opening.eta, opening.glassEta, opening.shade, opening.facesNorth],
  verdict: (row) => judgeAtLevel(sunCheck, row),
};

const equipmentUse = useOf(equipmentGrid, judgeAppliance, [
  appliance.name,
  appliance.dwelling,
  appliance.kind,
  appliance.finding,
]);

const criteriaUse: ListUse = {
  list: equipment,
  title: texts.say('criteria'),
  help: texts.say('criteria.help'),
  when: equipmentUse.when,
  fields: [appliance.kind, appliance.criterion, appliance.value, appliance.relation, appliance.limit],
  isPrinted: (facts) =>
    facts.list(equipment).some((row) => [appliance.criterion, appliance.value].some(({ key }) => row.values[key])),
  verdict: equipmentUse.verdict,
};

function sheet(
  name: 'insulation' | 'openings' | 'equipment',
  { subject }: Grid,
  uses: ListUse[],
  checks: Check[],
): Worksheet {
  return {
    id: `jp-prescriptive-${name}`,
    screen: 'calculations',
    group: texts.say('section'),
    title: texts.say(`sheet.${name}`),
    help: texts.say('sheet.help'),
    when: (facts) => isTaken(facts, subject),
    parts: uses,
    ruleIds: checks.map(({ id }) => id),
  };
}

const partUse = useOf(partGrid, judgePart, [part.name, part.dwelling, part.kind, part.method, part.r, part.u]);
const worksheets = [
  sheet('insulation', partGrid, [partUse, ...typedLimits], partChecks),
  sheet('openings', openingGrid, [openingUse, sunUse], [...openingChecks, sunCheck]),
  sheet('equipment', equipmentGrid, [equipmentUse, criteriaUse], equipmentChecks),
];

/** A scheme that includes it also lists `prescriptiveTable` among its office tables. */
export const prescriptiveTopic: Topic = {
  texts: [texts, fieldTexts, tableTexts],
  rules: CHECKS.map(ruleOf),
  worksheets,
  reports: [
    {
      id: 'jp-prescriptive',
      title: texts.say('report'),
      when: (facts) => worksheets.some((one) => facts.shows(one)),
      worksheets,
    },
  ],
};
