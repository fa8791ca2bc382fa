import type { Catalogue } from '../../../base/messages.ts';
import type { Rule } from '../../../review/rule.ts';
import { cogenerationRule } from '../scopes/cogeneration.ts';
import { ENCLOSURE_RULES } from '../scopes/enclosure-tests.ts';
import { mixedSourceRule, PART_CRITERION_RULES, partBasisRule } from '../scopes/part-energy.ts';
import { PART_SCOPE_RULES } from '../scopes/part-scope.ts';
import { retrofitRule } from '../scopes/retrofit.ts';
import { SUPPLY_RULES } from '../scopes/supply.ts';
import { testAreaRule } from '../scopes/test-area.ts';
import { TYPE_RULES } from '../scopes/type.ts';
import { airtightnessRule } from './airtightness.ts';
import { airtightnessRuleTexts } from './airtightness.texts.ts';
import { areasRule } from './areas.ts';
import { combustionRule } from './combustion.ts';
import { compartmentsRule } from './compartments.ts';
import { energyTexts } from './energy.texts.ts';
import { largeBuildingTexts } from './large-buildings.texts.ts';
import { midConstructionRule } from './mid-construction.ts';
import { modelLeakageRule } from './model-leakage.ts';
import { occupantsRule } from './occupants.ts';
import { scopeTexts } from './scope.texts.ts';
import { grossSourceRule, netSourceRule } from './source-energy.ts';
import { SOURCE_LIMIT_RULES } from './source-limits.ts';
import { SPACE_CONDITIONING_RULES } from './space-conditioning.ts';
import { tapingRule } from './taping.ts';
import { targetBasisRule } from './target-basis.ts';
import { zonesRule } from './zones.ts';

export const RULES: readonly Rule[] = [
  combustionRule,
  ...TYPE_RULES,
  occupantsRule,
  areasRule,
  retrofitRule,
  ...PART_SCOPE_RULES,
  ...SPACE_CONDITIONING_RULES,
  ...PART_CRITERION_RULES,
  targetBasisRule,
  partBasisRule,
  cogenerationRule,
  grossSourceRule,
  netSourceRule,
  ...SOURCE_LIMIT_RULES,
  mixedSourceRule,
  ...SUPPLY_RULES,
  testAreaRule,
  modelLeakageRule,
  airtightnessRule,
  tapingRule,
  ...ENCLOSURE_RULES,
  compartmentsRule,
  zonesRule,
  midConstructionRule,
];

export const RULE_TEXTS: readonly Catalogue[] = [scopeTexts, energyTexts, airtightnessRuleTexts, largeBuildingTexts];
