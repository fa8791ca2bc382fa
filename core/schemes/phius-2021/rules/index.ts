import type { Catalogue } from '../../../base/messages.ts';
import type { Rule } from '../../../review/rule.ts';
import { airtightnessRule } from './airtightness.ts';
import { airtightnessRuleTexts } from './airtightness.texts.ts';
import { areasRule } from './areas.ts';
import { combustionRule } from './combustion.ts';
import { compartmentsRule } from './compartments.ts';
import { energyTexts } from './energy.texts.ts';
import { largeBuildingTexts } from './large-buildings.texts.ts';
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
  occupantsRule,
  areasRule,
  ...SPACE_CONDITIONING_RULES,
  targetBasisRule,
  grossSourceRule,
  netSourceRule,
  ...SOURCE_LIMIT_RULES,
  modelLeakageRule,
  airtightnessRule,
  tapingRule,
  compartmentsRule,
  zonesRule,
];

export const RULE_TEXTS: readonly Catalogue[] = [scopeTexts, energyTexts, airtightnessRuleTexts, largeBuildingTexts];
