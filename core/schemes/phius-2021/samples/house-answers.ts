import { itemGroups } from '../../../review/checklist.ts';
import type { Draft } from '../../../review/draft.ts';
import { Facts } from '../../../review/facts.ts';
import { CHECKLISTS } from '../checklists/index.ts';
import { SCHEME_ID } from '../edition.ts';

/** Notes by checklist and item. */
type Notes = Readonly<Record<string, string>>;

const NOT_APPLICABLE: Notes = {
  'pre-drywall.early-test': 'None was run.',
  'verification.process-loads': 'There are none.',
};

const VERIFIED: Notes = {
  'foundation.insulation': '6 in of EPS under the slab and 4 in at its edge, as drawn.',
  'pre-drywall.air-barrier': 'A gap at the service entry was sealed during the visit.',
  'pre-drywall.grade': 'Dense-packed cellulose, grade I throughout.',
  'verification.renewables': 'Twelve 400 W modules on the south roof.',
};

export function answerChecklists(draft: Draft): void {
  const facts = new Facts(draft.project, SCHEME_ID);
  for (const checklist of CHECKLISTS) {
    for (const { holder, items } of itemGroups(checklist, facts)) {
      for (const item of items) {
        const name = `${checklist.id}.${item.id}`;
        const state = name in NOT_APPLICABLE ? 'not-applicable' : 'verified';
        draft.answer(holder, item, state, NOT_APPLICABLE[name] ?? VERIFIED[name]);
      }
    }
  }
}
