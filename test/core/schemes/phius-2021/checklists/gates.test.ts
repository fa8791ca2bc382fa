import { expect, test } from 'vitest';
import { itemGroups, progressOf } from '../../../../../core/review/checklist.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { CHECKLISTS } from '../../../../../core/schemes/phius-2021/checklists/index.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { draftOf, us } from '../../support.ts';
import { evaluated, REVIEW } from '../support.ts';
import { checklist, itemNamed, itemsOf, knowing, shown } from './support.ts';

const settledIn = (draft, id) => progressOf(itemGroups(checklist(id), new Facts(draft.project, REVIEW.id))).settled;
const ownBinding = (draft) => evaluated(draft).checklists.filter((one) => CHECKLISTS.includes(one.checklist));

test('the design letter waits for papers and drawings, and for nothing that takes a site visit', () => {
  const binding = ownBinding(knowing({ stage: 'design' })).map((one) => one.checklist);
  expect(binding.map(({ id }) => id)).toEqual(['start', 'drawings', 'designed', 'basis', 'design']);
  const texts = shown(knowing(), binding).map((name) => us.text(itemNamed(name).text));
  expect(texts.filter((text) => /measure|tested|was run|installed|photo/i.test(text))).toEqual([]);
});

test('a line verified in the design is still open on site', () => {
  const draft = knowing();
  draft.answer(REVIEW, itemNamed('designed.intake'), 'verified');
  expect([settledIn(draft, 'designed'), settledIn(draft, 'ventilation')]).toEqual([1, 0]);
});

test.each(['start.contract', 'design.inspector', 'foundation.photos', 'pre-drywall.photos', 'documents.photo-hvac'])(
  'a tick alone does not settle %s',
  (name) => {
    const draft = knowing();
    const [list] = name.split('.');
    draft.answer(REVIEW, itemNamed(name), 'verified');
    expect(settledIn(draft, list)).toBe(0);
    draft.answer(REVIEW, itemNamed(name), 'verified', 'In the site folder');
    expect(settledIn(draft, list)).toBe(1);
  },
);

test.each([
  'start.prescriptive',
  'design.prescriptive',
  'documents.single-family-workbook',
  'documents.multifamily-workbook',
  'documents.non-residential-workbook',
  'documents.single-family-checklists',
  'documents.zerh',
])('%s is a required document, and says that Plumbline lacks it', (name) => {
  const { text, document, mayNotApply, advice } = itemNamed(name);
  expect([document, mayNotApply, advice]).toEqual([true, undefined, undefined]);
  expect(us.text(text)).toContain('Plumbline has no such checklist');
});

test('every rule that an item names exists', () => {
  const named = CHECKLISTS.flatMap(({ id }) => itemsOf(id)).flatMap(({ ruleIds = [] }) => ruleIds);
  expect([...new Set(named)].filter((id) => !phius2021.rules.some((rule) => rule.id === id))).toEqual([]);
});

const sampleDraft = (name) => draftOf(phius2021.samples.find(({ id }) => id === `phius-${name}`));

test.each(['house', 'block', 'office', 'cottage'])('the %s settles every list that binds it', (name) => {
  const lists = ownBinding(sampleDraft(name));
  expect(lists.length).toBeGreaterThanOrEqual(5);
  expect(lists.filter(({ settled, total }) => settled < total).map((one) => one.checklist.id)).toEqual([]);
});

test('nothing is verified on site for the cottage, which is not built', () => {
  expect(settledIn(sampleDraft('cottage'), 'foundation')).toBe(0);
});
