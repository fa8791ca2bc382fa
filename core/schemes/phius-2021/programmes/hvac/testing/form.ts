import { dwelling, dwellings } from '../../../../../review/building.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { field, readField } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import type { Worksheet } from '../../../../../review/scheme.ts';
import { fail, incomplete, pass } from '../../../../../review/verdicts.ts';
import { mayFollowMultifamily, programmeTexts } from '../../programme.ts';
import { all, either, is, mayHave, not, someOf, type Condition } from '../conditions.ts';
import { blanks, defineForm, namedList } from '../declare.ts';
import { has, mayCool } from '../design/scope.ts';
import type { Judge } from '../judges.ts';
import { addressLine, blank, box, data, derived, from, orNa, under } from '../lines.ts';
import { hvacTexts as texts } from '../texts.ts';
import { FAN_LINES } from './airflow.ts';
import { CHARGE_LINES } from './charge.ts';
import {
  boiler,
  boilerPlants,
  chiller,
  chillerPlants,
  coolingTowers,
  hasPlant,
  PLANT_SECTIONS,
  tower,
} from './plant.ts';
import { judgeRooms, judgeRoomsIfEntered, measuredRoomsGrid } from './rooms.ts';
import * as systems from './systems.ts';
import { terminal, TERMINAL_LINES } from './terminals.ts';
import { hasSharedVrf, vrf, vrfSection, vrfUnits } from './vrf.ts';

const { system, testedSystems, mayNeedCharge, mayNeedFanFlow, usesRoomsInstead } = systems;
const CENTRAL_LISTS = [vrfUnits, boilerPlants, coolingTowers, chillerPlants];
const EITHER_PARTY = ['agent', 'rater'];

export const agents = namedList('phius-hvac-agent');
const { credential } = blanks(agents.kind, { credential: field.choice(['approved', 'oem', 'contractor', 'rater']) });

export const agent = {
  credential,
  ...blanks(agents.kind, {
    agentCompany: field.text(),
    testDate: field.date(),
    credentialName: field.text({ when: is(credential, 'approved') }),
    oversight: field.choice(['acca', 'advanced-energy'], { when: is(credential, 'contractor') }),
    contractorId: field.text({ when: is(credential, 'contractor') }),
  }),
};

export const { builderName } = blanks(REVIEW, { builderName: field.text() });

/** A contractor may complete sections 1 to 5, and a rater only 1, 4 and 5. */
const judgeCredentials: Judge = (trace) => {
  const { facts } = trace;
  const held = trace.needEach(agents, credential);
  if (!held) return incomplete();
  if (held.includes('approved') || held.includes('oem')) return pass();
  if (CENTRAL_LISTS.some((list) => facts.list(list).length > 0)) return fail(texts.say('says.needsApproved'));
  const needsAgent = someOf(testedSystems, either(mayNeedCharge, mayNeedFanFlow))(facts);
  return needsAgent && !held.includes('contractor') ? fail(texts.say('says.needsAgent')) : pass();
};

const judgeEquipment: Judge = ({ facts }) => {
  const lists = [testedSystems, ...CENTRAL_LISTS].flatMap((list) => {
    const count = facts.list(list).length;
    return count > 0 ? texts.say('says.counted', { list: list.title, count }) : [];
  });
  if (lists.length > 0) return pass(texts.say('says.listed', { lists }));
  return (mayHaveSystems(facts) ? incomplete : pass)(texts.say('says.noneListed'));
};

const mayHaveSystems = either(mayCool, mayHave(has.hasHeating, testedSystems));

const wasLockedOut = either(
  someOf(testedSystems, either(is(terminal.heatingLockedOut, true), is(terminal.coolingLockedOut, true))),
  someOf(vrfUnits, either(is(vrf.heatingLockedOut, true), is(vrf.coolingLockedOut, true))),
  someOf(boilerPlants, is(boiler.lockedOut, true)),
  someOf(coolingTowers, is(tower.lockedOut, true)),
  someOf(chillerPlants, is(chiller.lockedOut, true)),
);

const perSystem = (...conditions: Condition[]) => ({ per: testedSystems, when: all(mayHaveSystems, ...conditions) });

export const functionalTesting = defineForm({
  id: 'hvac-testing',
  stage: 'final',
  columns: ['agent'],
  sections: [
    {
      id: 'agents',
      per: agents,
      columns: EITHER_PARTY,
      items: [
        ...from(
          '1.1',
          data('agent', [agents.fields.name, agent.agentCompany, agent.testDate]),
          blank(credential, { fields: [credential, agent.credentialName, agent.oversight, agent.contractorId] }),
        ),
        ...under('1.1', box('signed')),
      ],
    },
    {
      id: 'testOverview',
      columns: EITHER_PARTY,
      items: [
        ...under('1.2', derived('credentialsSuffice', judgeCredentials)),
        ...from('1.3', blank(builderName), addressLine, box('reportCollected'), derived('equipment', judgeEquipment)),
        ...under('1.6', box('lockOutLetter', { document: true, when: wasLockedOut })),
      ],
    },
    {
      id: 'questions',
      items: [
        ...under('5', blank(has.hasHeating)),
        ...[hasSharedVrf, ...Object.values(hasPlant)].flatMap((asked, index) => under(String(6 + index), blank(asked))),
      ],
    },
    { id: 'systems', ...perSystem(), items: systems.SYSTEM_LINES },
    { id: 'charge', ...perSystem(mayNeedCharge), items: CHARGE_LINES },
    {
      id: 'fanFlow',
      ...perSystem(either(mayNeedFanFlow, usesRoomsInstead)),
      items: [
        ...FAN_LINES.map((line) => ({ ...line, when: not(usesRoomsInstead) })),
        ...under('3', box('roomsForFan', { judge: judgeRooms, when: usesRoomsInstead, columns: EITHER_PARTY })),
      ],
    },
    {
      id: 'balancing',
      ...perSystem(systems.mayBeDucted),
      columns: EITHER_PARTY,
      advice: true,
      items: from(
        '4.1',
        box('balancingReport', { document: true }),
        box('roomFlows', { judge: judgeRoomsIfEntered, when: not(usesRoomsInstead) }),
      ).map(orNa),
    },
    { id: 'terminals', ...perSystem(), columns: EITHER_PARTY, items: TERMINAL_LINES },
    vrfSection,
    ...PLANT_SECTIONS,
  ],
});

const { systemKind, supplyDucts, ratedCapacity, plan } = system;
const { name } = testedSystems.fields;

function unlistedHomes(facts: Facts): string[] {
  const listed = new Set(facts.list(testedSystems).map((one) => readField(one, name)));
  const names = facts.list(dwellings).flatMap((home) => readField(home, dwelling.name) ?? []);
  return names.filter((own) => !listed.has(own));
}

export const systemsWorksheet: Worksheet = {
  id: 'phius-hvac-systems',
  screen: 'site-tests',
  group: programmeTexts.say('energyStar'),
  title: texts.say('sheet.systems'),
  help: texts.say('sheet.systems.help'),
  when: all(mayFollowMultifamily, mayHaveSystems),
  parts: [
    {
      list: testedSystems,
      when: mayFollowMultifamily,
      fields: [name, systemKind, supplyDucts, ratedCapacity, plan],
      carried: [systemKind, supplyDucts, ratedCapacity],
      propose: {
        label: texts.say('sheet.addSystems'),
        when: (facts) => unlistedHomes(facts).length > 0,
        add(draft, facts) {
          for (const own of unlistedHomes(facts)) draft.add(testedSystems, { name: own });
        },
      },
    },
    measuredRoomsGrid,
  ],
  ruleIds: ['hvac-tested-equipment'],
};
