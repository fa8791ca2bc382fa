import { defineTexts } from '../../../core/base/messages.ts';
import { quantity } from '../../../core/base/quantity.ts';
import { building, dwelling, dwellings } from '../../../core/review/building.ts';
import { setCell } from '../../../core/review/changes.ts';
import { defineChecklist, itemGroups } from '../../../core/review/checklist.ts';
import { Draft } from '../../../core/review/draft.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { Facts } from '../../../core/review/facts.ts';
import { defineFields, field } from '../../../core/review/fields.ts';
import { BUILDING, emptyProject, REVIEW } from '../../../core/review/project.ts';
import { decisionKey } from '../../../core/review/result.ts';
import { compare, incomplete, needsDecision, notApplicable } from '../../../core/review/verdicts.ts';

export const context = {
  signer: {
    reviewerName: 'Rita Example',
    reviewerCredential: 'Credential 4711',
    officeName: 'Example Review Office',
    officeAddress: '1 Office Lane\nExampleton',
  },
  language: 'en',
  units: 'si',
  paper: 'a4',
  now: '2026-03-04T12:00:00Z',
  appVersion: '1.2.3',
};

export const issuance = { number: 'EX-2026-0042', issuedAt: '2026-03-05T12:00:00Z' };

const stamp = { by: 'Ivo Inspector', at: '2026-02-10T12:00:00Z' };

export function newDraft(sample = false) {
  let count = 0;
  return new Draft(emptyProject('project', sample), () => `thing-${(count += 1)}`, stamp);
}

// A made-up scheme, which shows that the documents need nothing of a scheme but its declarations.
const texts = defineTexts('snug', {
  name: 'Snug House 2030',
  source: 'The Snug House Rules, first edition',
  disclaimer: 'This is the office’s own certificate, and not the Snug Society’s.',
  award: 'Snug Gold',
  section: 'Energy',
  form: 'Model results',
  'review.stage': 'Stage',
  'review.stage.estimate': 'Estimate',
  'review.stage.final': 'Final',
  'building.area': 'Floor area',
  'building.heat': 'Annual heat',
  'building.poolArea': 'Pool area',
  demand: 'Heating demand',
  'demand.citation': 'Snug Rules, clause 4.1',
  'demand.step': 'Heat over area',
  'demand.reading': 'The area is read as the heated one.',
  porch: 'Porch',
  'porch.citation': 'Snug Rules, clause 4.2',
  'porch.question': 'The rules do not say whether a porch counts.',
  pool: 'Pool cover',
  'pool.none': 'There is no pool.',
  site: 'Site inspection',
  'site.citation': 'Snug Rules, annex B',
  'site.taped': 'Joints are taped',
  'site.section.flats': 'In each dwelling',
  'site.vents': 'Vents are open',
});
const { stage } = defineFields(texts, REVIEW, { stage: field.choice(['estimate', 'final']) });
const own = defineFields(texts, BUILDING, {
  area: field.number('m2'),
  heat: field.number('kWh-heat/yr', { sourced: true }),
  poolArea: field.number('m2', { when: () => false }),
});
const rule = (id, code, citation) => ({
  id,
  code,
  title: texts.say(id),
  section: texts.say('section'),
  citation: texts.say(citation),
});

function judgeDemand(trace) {
  const inputs = trace.needAll({ area: own.area, heat: own.heat });
  trace.note('own-reading', texts.say('demand.reading'));
  if (!inputs) return incomplete();
  const demand = quantity(inputs.heat / inputs.area, 'kWh/m2/yr');
  trace.step(texts.say('demand.step'), demand);
  return compare(demand, '<=', quantity(15, 'kWh/m2/yr'));
}

const site = defineChecklist(texts, 'snug', {
  id: 'site',
  stage: 'final',
  sections: [
    { id: 'whole', items: [{ id: 'taped' }] },
    { id: 'flats', per: dwellings, items: [{ id: 'vents', mayNotApply: true }] },
  ],
});

export const scheme = {
  id: 'snug',
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  texts: [texts],
  stage,
  issues: { estimate: 'statement', final: 'certificate' },
  setup: [],
  forms: [{ id: 'model', title: texts.say('form'), fields: Object.values(own) }],
  lists: [{ list: dwellings, fields: [dwelling.name, dwelling.bedrooms] }],
  rules: [
    { ...rule('demand', 'D1', 'demand.citation'), headline: true, judge: judgeDemand },
    { ...rule('porch', 'D2', 'porch.citation'), judge: () => needsDecision(texts.say('porch.question')) },
    { ...rule('pool', 'D3', 'porch.citation'), headline: true, judge: () => notApplicable(texts.say('pool.none')) },
  ],
  checklists: [site],
  award: () => texts.say('award'),
  certificateFields: [own.area],
};

/** A certifiable review, unless the options or `edit` spoil it. */
export function reviewed(options = {}) {
  const { name = 'Alder House', address = '7 Alder Row', heat = 1200, at = 'final', flatCount = 3 } = options;
  const draft = newDraft(options.sample);
  const review = draft.addReview(scheme.id);
  draft.set(review, { stage }, { stage: at });
  draft.set(draft.building, building, { name, address });
  draft.set(draft.building, own, { area: 100, heat, poolArea: 33 }, 'Model report, page 9');
  const flats = Array.from({ length: flatCount }, (_, index) =>
    draft.add(dwellings, { name: `Flat ${index + 1}`, bedrooms: 2 }),
  );
  for (const { holder, items } of itemGroups(site, new Facts(draft.project, scheme.id))) {
    for (const item of items) draft.answer(holder, item, 'verified');
  }
  const basis = evaluate(draft.project, scheme).results[1].decisionBasis;
  const decision = { outcome: 'pass', reason: 'The porch is unheated.', basis, ...stamp };
  draft.changes.push(setCell(review, decisionKey('porch'), decision));
  options.edit?.({ draft, review, flats, taped: site.sections[0].items[0], vents: site.sections[1].items[0] });
  return evaluate(draft.project, { ...scheme, ...options.scheme });
}
