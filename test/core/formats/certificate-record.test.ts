import { expect, test } from 'vitest';
import { readRecord, recomputeRecord, writeRecord } from '../../../core/formats/certificate-record.ts';
import { model } from '../../../core/product.ts';
import { building } from '../../../core/review/building.ts';
import { Draft } from '../../../core/review/draft.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { signatures, visits } from '../../../core/review/visits/fields.ts';
import { sampleContents, SCHEME_ID } from '../../fixtures/store.ts';
import { solved } from '../../support/solve.ts';

const evaluation = evaluate(sampleContents().project, model.scheme(SCHEME_ID));
const signer = { reviewerName: 'Ada', reviewerCredential: '', officeName: 'Office', officeAddress: '' };
const written = writeRecord(evaluation, { number: '1', issuedAt: '2026-03-05T12:00:00Z' }, signer, '1');
const valuesOf = (data, id) => data.inputs.things.find((thing) => thing.id === id).values;

function dropAnswer(data) {
  const values = valuesOf(data, SCHEME_ID);
  Reflect.deleteProperty(
    values,
    Object.keys(values).find((key) => values[key].state === 'verified'),
  );
}

test.each([
  ['as written', 'same', () => undefined],
  ['another award', 'different', (data) => (data.award = { id: 'other:award' })],
  [
    'a result left out',
    'different',
    (data) => (data.results = data.results.filter(({ outcome }) => outcome !== 'pass')),
  ],
  ['a result of no rule', 'different', (data) => data.results.push({ id: 'invented', outcome: 'pass' })],
  ['an unanswered item', 'different', dropAnswer],
  ['a value of the wrong type', 'refused', (data) => (valuesOf(data, 'building')[building.name.key] = [1])],
  ['an unknown field', 'refused', (data) => (valuesOf(data, 'building').invented = 'x')],
  ['no inputs', 'malformed', (data) => delete data.inputs],
  ['a sample that denies being one', 'malformed', (data) => (data.inputs.sample = true)],
  ['a later format', 'newer-format', (data) => (data.version = 2)],
  ['a later scheme', 'unknown-scheme', (data) => (data.schemeId = 'phius-2099')],
])('%s recomputes as %s', (_name, state, change) => {
  const data = JSON.parse(written);
  change(data);
  expect(recomputeRecord(model, readRecord(data)).state).toBe(state);
});

test.each([undefined, null, [], { format: 'plumbline-certificate' }])('%j is no record', (data) => {
  expect(readRecord(data)).toBeUndefined();
});

test.each(model.schemes.flatMap((scheme) => scheme.samples.map(({ id }) => [id, scheme])))(
  'the record of %s gives its outcomes again',
  (id, scheme) => {
    const original = evaluate(solved(sampleContents(id).project), scheme);
    const data = JSON.parse(writeRecord(original, { number: '1', issuedAt: '2026-03-05T12:00:00Z' }, signer, '1'));
    const { results, blockers } = recomputeRecord(model, readRecord(data)).evaluation;
    expect(results).toEqual(original.results);
    expect(blockers).toEqual(original.blockers);
  },
);

test('a site visit’s date is in it but not its signatures, and it still recomputes', () => {
  const draft = new Draft(evaluation.facts.project, () => crypto.randomUUID(), { by: '', at: '2026-03-05T12:00:00Z' });
  draft.add(
    signatures,
    { name: 'Site manager', strokes: '1,1 9,9' },
    draft.add(visits, { date: '2026-02-20', attendees: 'Site manager' }),
  );
  const text = writeRecord(
    evaluate(draft.project, evaluation.scheme),
    { number: '1', issuedAt: '2026-03-05T12:00:00Z' },
    signer,
    '1',
  );
  expect(text).not.toContain('Site manager');
  expect(JSON.parse(text).inputs.things.filter(({ kind }) => kind === visits.kind)).toHaveLength(1);
  expect(recomputeRecord(model, readRecord(JSON.parse(text))).state).toBe('same');
});
