import type { AuditCheck, ModelAudit } from '../../../review/energy-models/hits/hit.ts';
import type { EnergyModel } from '../../../review/energy-models/model/index.ts';
import { caseSection } from './case.ts';
import { envelopeSection } from './envelope.ts';
import { loadSection } from './loads.ts';
import { checkRule } from './rule.ts';
import { siteSection } from './site.ts';
import { suppliedBy } from './supplied.ts';
import { systemSection } from './systems.ts';
import { auditTexts } from './texts.ts';
import { ventilationSection } from './ventilation.ts';

export const SECTIONS = [siteSection, caseSection, envelopeSection, loadSection, ventilationSection, systemSection];

const latest = new WeakMap<EnergyModel, { basis: string; checks: readonly AuditCheck[] }>();

export const modelAudit: ModelAudit = {
  basis: auditTexts.say('basis'),
  check(model, facts) {
    const supplied = suppliedBy(facts);
    const basis = JSON.stringify(supplied);
    const known = latest.get(model);
    if (known?.basis === basis) return known.checks;
    const checks = SECTIONS.flatMap(({ texts, rules }) => rules.map((rule) => checkRule(rule, texts, model, supplied)));
    latest.set(model, { basis, checks });
    return checks;
  },
};
