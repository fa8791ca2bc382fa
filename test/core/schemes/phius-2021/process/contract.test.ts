import { describe, expect, test } from 'vitest';
import { visits } from '../../../../../core/review/visits/fields.ts';
import { contract } from '../../../../../core/schemes/phius-2021/process/contract.ts';
import { processTopic } from '../../../../../core/schemes/phius-2021/process/index.ts';
import * as people from '../../../../../core/schemes/phius-2021/process/inspector.fields.ts';
import { earned, eligibility } from '../../../../../core/schemes/phius-2021/process/labels.ts';
import { figures, judged, noteKinds, plain, reviewsWith, unmetIn } from '../readiness/support.ts';

const review = reviewsWith(contract, earned, eligibility, ...Object.values(people));
const outcome = (id, entries) => judged(review(entries), id)?.outcome;

test.each(['house', 'block', 'office', 'cottage'])('the %s sample has followed the process', (id) => {
  expect(unmetIn(id, processTopic)).toEqual([]);
});

const registered = { contractDate: '2023-02-06', invoicePaid: '2023-02-13' };

test.each([
  ['edition', { ...registered, edition: '2021' }, 'pass'],
  ['edition', { ...registered, edition: 'earlier' }, 'pass'],
  ['edition', { ...registered, edition: 'later' }, 'fail'],
  ['edition', registered, 'incomplete'],
  ['edition', { edition: '2021' }, 'incomplete'],
  ['registration', registered, 'pass'],
  ['registration', { ...registered, invoicePaid: null }, 'incomplete'],
  ['registration', { ...registered, contractDate: null }, 'incomplete'],
  ['design-certification', { ...registered, designCertified: '2023-02-13' }, 'pass'],
  ['design-certification', { ...registered, designCertified: '2023-02-12' }, 'incomplete'],
  ['design-certification', registered, 'incomplete'],
  ['multifamily-protocol', { contractDate: '2022-02-01' }, 'pass'],
  ['multifamily-protocol', { contractDate: '2022-01-31' }, 'incomplete'],
  ['multifamily-protocol', { contractDate: '2022-01-31', permitDate: '2021-07-01' }, 'pass'],
  ['multifamily-protocol', { contractDate: '2022-01-31', permitDate: '2021-06-30' }, 'not-applicable'],
  ['multifamily-protocol', { housing: 'detached' }, undefined],
])('%s with %j: %s', (id, entries, expected) => expect(outcome(id, entries)).toBe(expected));

describe('co-requisite labels', () => {
  const block = { use: 'residential', country: 'US', state: 'other', housing: 'apartments', storeys: 5, dwellings: 5 };
  const all = { energyStar: true, airPlus: true, zeroReady: true };

  test.each([
    [{}, 'earn earn earn'],
    [{ storeys: 6 }, 'earn earn meet'],
    [{ storeys: 6, dwellings: 4 }, 'earn earn earn'],
    [{ storeys: 6, housing: 'dormitory', dwellings: 0 }, 'earn earn meet'],
    [{ storeys: null }, 'earn earn ?'],
    [{ storeys: null, housing: 'detached' }, 'earn earn earn'],
    [{ use: 'mixed-use', mostlyResidential: false }, 'earn meet earn'],
    [{ use: 'mixed-use' }, 'earn ? earn'],
    [{ use: 'non-residential' }, 'meet meet meet'],
    [{ state: 'alaska' }, 'meet meet meet'],
    [{ country: 'other' }, 'meet meet meet'],
    [{ state: null }, '? ? ?'],
  ])('%j: %s', (change, expected) => {
    const duties = Object.values(figures(review({ ...block, ...change }), 'phius-labels'));
    expect(duties.map((duty) => duty?.split(' ')[2] ?? '?').join(' ')).toBe(expected);
  });

  test.each([
    [all, 'pass'],
    [{ ...all, zeroReady: null }, 'incomplete'],
    [{ ...all, state: null }, 'incomplete'],
    [{ ...all, zeroReady: false }, 'fail'],
    [{ ...all, zeroReady: false, storeys: 6 }, 'pass'],
    [{ ...all, airPlus: false, retrofit: true }, 'needs-decision'],
    [{ ...all, airPlus: false, state: 'california' }, 'needs-decision'],
    [{ ...all, airPlus: false, state: 'california', housing: 'detached' }, 'fail'],
    [{ state: 'alaska' }, 'not-applicable'],
  ])('%j: %s', (change, expected) => expect(outcome('corequisite-labels', { ...block, ...change })).toBe(expected));
});

describe('P6', () => {
  const named = { name: 'A. Inspector', use: 'residential' };

  test.each([
    [{ housing: 'detached' }, 'pass', 'fail', 'fail'],
    [{ housing: 'duplex' }, 'pass', 'needs-decision', 'pass'],
    [{ housing: 'townhome' }, 'pass', 'needs-decision', 'pass'],
    [{ housing: 'apartments' }, 'incomplete', 'fail', 'pass'],
    [{ housing: 'dormitory' }, 'incomplete', 'fail', 'pass'],
    [{ use: 'mixed-use' }, 'incomplete', 'fail', 'pass'],
    [{ use: 'non-residential' }, 'incomplete', 'pass', 'pass'],
    [{}, 'incomplete', 'incomplete', 'incomplete'],
  ])('%j: a Rater %s, a Verifier %s, with the designation %s', (kind, ...expected) => {
    const outcomes = people.inspector.credential.options.map((credential) =>
      outcome('inspector-credential', { ...named, ...kind, credential }),
    );
    expect(outcomes).toEqual(expected);
  });

  const far = { nearestVerifier: 201, raterDistance: 200, raterApproved: true };
  const rater = { ...named, housing: 'apartments', credential: 'rater', ...far };
  const staff = { onSite: 'staff', standInName: 'B. Helper', standInEligible: true, attested: true };
  const local = { ...staff, onSite: 'local', nearestCertified: 201, standInApproved: true };
  const term = { certifiedOn: '2021-03-15', firstInspection: '2021-03-15', lastInspection: '2024-03-14' };

  test.each([
    ['credential', rater, 'pass'],
    ['credential', { ...rater, nearestVerifier: 200 }, 'fail'],
    ['credential', { ...rater, raterDistance: 201 }, 'fail'],
    ['credential', { ...rater, raterApproved: false }, 'fail'],
    ['credential', { ...rater, name: null }, 'incomplete'],
    ['independence', { otherRole: 'no' }, 'pass'],
    ['independence', { otherRole: 'self', colleagueApproved: true }, 'fail'],
    ['independence', { otherRole: 'colleague', colleagueApproved: true }, 'pass'],
    ['independence', { otherRole: 'colleague', colleagueApproved: false }, 'fail'],
    ['independence', { otherRole: 'colleague' }, 'incomplete'],
    ['stand-in', { onSite: 'self' }, 'not-applicable'],
    ['stand-in', staff, 'pass'],
    ['stand-in', { ...staff, attested: false }, 'fail'],
    ['stand-in', local, 'pass'],
    ['stand-in', { ...local, nearestCertified: 200 }, 'fail'],
    ['stand-in', { ...local, standInApproved: false }, 'fail'],
    ['stand-in', { ...local, standInApproved: null }, 'incomplete'],
    ['term', term, 'pass'],
    ['term', { ...term, firstInspection: '2021-03-14' }, 'fail'],
    ['term', { ...term, lastInspection: '2024-03-15' }, 'fail'],
    ['term', { ...term, lastInspection: '2027-03-14', renewals: 1 }, 'pass'],
    ['term', { ...term, lastInspection: '2027-03-15', renewals: 1 }, 'fail'],
    ['term', { ...term, lastInspection: null }, 'incomplete'],
    ['term', { ...term, certifiedOn: '9999-12-31' }, 'fail'],
  ])('%s with %j: %s', (id, entries, expected) => expect(outcome(`inspector-${id}`, entries)).toBe(expected));

  test('the project’s site visits are inspections', () => {
    const draft = review({ name: 'A. Inspector', certifiedOn: '2021-03-15' });
    draft.add(visits, { date: '2023-05-02', inspector: 'a. inspector' });
    expect(judged(draft, 'inspector-term')).toMatchObject({ outcome: 'pass', notes: [] });
    const later = draft.add(visits, { inspector: 'Someone Else' });
    expect(judged(draft, 'inspector-term').outcome).toBe('incomplete');
    draft.set(later, visits.fields, { date: '2024-03-15' });
    const result = judged(draft, 'inspector-term');
    expect(plain(result.summary)).toMatch(/to Mar 14, 2024, which leaves out Mar 15, 2024\.$/);
    expect(noteKinds(result)).toEqual(['warning', 'own-reading']);
  });
});
