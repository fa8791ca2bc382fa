import { sayRequired, type Catalogue, type Message } from '../../../base/messages.ts';
import type { AuditCheck, AuditState, Hit } from '../../../review/energy-models/hits/hit.ts';
import type { EnergyModel } from '../../../review/energy-models/model/index.ts';
import { cite } from '../rules/cite.ts';
import { Audit } from './audit.ts';
import type { Supplied } from './supplied.ts';
import { auditTexts } from './texts.ts';

export interface AuditRule {
  number: number;
  /** Stable: findings store it. It is also the key of the rule's title. */
  id: string;
  clauses: readonly string[];
  /** Set where the input means the same in another program's file. All other rules are about WUFI Passive's own. */
  readsAnyFile?: true;
  check(audit: Audit): void;
}

/** Rules with their catalogue, whose `section` heads them. */
export interface AuditSection {
  texts: Catalogue;
  rules: readonly AuditRule[];
}

function hitsOf({ misses }: Audit, ruleId: string, texts: Catalogue, clause: Message): Hit[] {
  return [...misses.values()].map(({ miss: { key, grade, params }, found }) => {
    const say = (suffix: string) => ({ ...sayRequired(texts, `${ruleId}.${key}${suffix}`), params });
    const values = found.map(({ name, value }) => (name ? auditTexts.say('named', { name, value }) : value));
    return {
      id: `${ruleId}/${key}`,
      grade,
      title: say(''),
      value: values,
      expected: say('.expected'),
      request: say('.ask'),
      clause,
      inputs: [...new Set(found.flatMap(({ inputs }) => inputs))],
      items: found.flatMap(({ name, value, inputs }) => (name ? { name, value, inputs } : [])),
    };
  });
}

function stateOf({ misses, gaps, isApplicable }: Audit): AuditState {
  if (misses.size > 0) return 'raised';
  if (gaps.length > 0) return 'not-checkable';
  return isApplicable ? 'met' : 'not-applicable';
}

export function checkRule(rule: AuditRule, texts: Catalogue, model: EnergyModel, supplied: Supplied): AuditCheck {
  const audit = new Audit(model, supplied);
  const { kind } = model.source;
  if (kind === 'wufi' || rule.readsAnyFile) rule.check(audit);
  else audit.lack(auditTexts.say(`notIn.${kind}`));
  const clause = cite(...rule.clauses);
  return {
    id: rule.id,
    number: rule.number,
    section: sayRequired(texts, 'section'),
    title: sayRequired(texts, rule.id),
    clause,
    clauseNumbers: rule.clauses,
    state: stateOf(audit),
    hits: hitsOf(audit, rule.id, texts, clause),
    gaps: audit.gaps,
    remarks: audit.remarks,
    notes: audit.notes,
  };
}
