import { sayRequired } from '../../../base/messages.ts';
import type { Field } from '../../../review/fields.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Form, ListUse, Worksheet } from '../../../review/scheme.ts';
import { hasParts, isCampus, isMixedUse } from '../fields.ts';
import { CRITERIA } from '../method/space-conditioning.ts';
import { grossSourceRule, netSourceRule } from '../rules/source-energy.ts';
import { SOURCE_LIMIT_RULES } from '../rules/source-limits.ts';
import { SPACE_CONDITIONING_RULES } from '../rules/space-conditioning.ts';
import { judgeBasis } from '../rules/target-basis.ts';
import { schemeTexts } from '../texts.ts';
import { chp, claimsRetrofitAllowance, cogenerates, retrofitAllowance, retrofitTerms } from './building-fields.ts';
import { cogenerationRule } from './cogeneration.ts';
import { ENCLOSURE_RULES } from './enclosure-tests.ts';
import { mixedSourceRule, PART_CRITERION_RULES, partBasisRule } from './part-energy.ts';
import { hasShell, mixedUse, part, parts, shellSpace } from './part-fields.ts';
import { PART_SCOPE_RULES } from './part-scope.ts';
import { partTexts as texts } from './parts.texts.ts';
import { retrofitRule } from './retrofit.ts';
import { supplyTexts } from './supply.texts.ts';
import { typeTexts } from './type.texts.ts';

const idsOf = (rules: readonly Rule[]) => rules.map(({ id }) => id);
const grid = (...columns: Field[]): ListUse => ({ list: parts, when: hasParts, fields: [part.name, ...columns] });

function partSheet(name: string, members: readonly (Form | ListUse)[], rules: readonly Rule[]): Worksheet {
  return {
    id: `phius-part-${name}`,
    screen: 'calculations',
    group: texts.say('group'),
    title: sayRequired(texts, `sheet.${name}`),
    help: sayRequired(texts, `sheet.${name}.help`),
    when: hasParts,
    parts: members,
    ruleIds: idsOf(rules),
  };
}

const scopeSheet = partSheet(
  'parts',
  [
    { id: 'phius-route', title: texts.say('form.route'), when: isMixedUse, fields: Object.values(mixedUse) },
    grid(part.kind, part.icfa, part.envelopeArea, part.partitions, part.units, part.bedrooms, part.peakOccupancy),
    { id: 'phius-shell', title: texts.say('form.shell'), when: hasShell, fields: Object.values(shellSpace) },
  ],
  PART_SCOPE_RULES,
);

const basisGrid: ListUse = {
  ...grid(
    part.calculatorStation,
    part.calculatorEnvelopeArea,
    part.calculatorIcfa,
    part.calculatorUnits,
    part.calculatorBedrooms,
    part.calculatorOccupancy,
  ),
  verdict: judgeBasis,
};

const energyGrid = grid(
  ...[part.electricity, part.gas, part.otherFossil, part.biomass],
  ...[part.heat, part.occupants, part.processAllowance, part.waterUse],
);

const testsGrid = {
  ...grid(part.storeys, part.nonCombustible, part.modelLeakage, part.test, part.untapedTest),
  when: isCampus,
};

const design = { screen: 'calculations', group: schemeTexts.say('group.design') } as const;

const retrofitSheet: Worksheet = {
  ...design,
  id: 'phius-retrofit',
  title: typeTexts.say('retrofit.sheet'),
  help: typeTexts.say('retrofit.sheet.help'),
  when: claimsRetrofitAllowance,
  parts: [
    {
      id: 'phius-retrofit-allowance',
      title: typeTexts.say('retrofit.form'),
      when: claimsRetrofitAllowance,
      fields: Object.values({ ...retrofitTerms, ...retrofitAllowance }),
    },
    grid(...CRITERIA.map((criterion) => part[`${criterion}Allowance`]), part.sourceAllowance),
  ],
  ruleIds: idsOf([retrofitRule, ...SPACE_CONDITIONING_RULES, ...PART_CRITERION_RULES]),
};

const cogenerationSheet: Worksheet = {
  ...design,
  id: 'phius-cogeneration',
  title: supplyTexts.say('chp'),
  help: supplyTexts.say('chp.help'),
  when: cogenerates,
  parts: [{ id: 'phius-plant', title: supplyTexts.say('chp.form'), when: cogenerates, fields: Object.values(chp) }],
  ruleIds: idsOf([cogenerationRule, grossSourceRule]),
};

export const SCOPE_WORKSHEETS: readonly Worksheet[] = [
  scopeSheet,
  partSheet(
    'results',
    [grid(...CRITERIA.map((criterion) => part[criterion]), part.resultsSource)],
    PART_CRITERION_RULES,
  ),
  partSheet(
    'targets',
    [grid(...CRITERIA.map((criterion) => part[`${criterion}Target`]), part.sourceEnergyTarget, part.targetsSource)],
    [...PART_CRITERION_RULES, mixedSourceRule],
  ),
  partSheet('basis', [basisGrid], [partBasisRule]),
  partSheet('energy', [energyGrid], [grossSourceRule, netSourceRule, mixedSourceRule, ...SOURCE_LIMIT_RULES]),
  { ...partSheet('airtightness', [testsGrid], ENCLOSURE_RULES), when: isCampus },
  retrofitSheet,
  cogenerationSheet,
];
