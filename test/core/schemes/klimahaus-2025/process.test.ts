import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { answerChecklists } from '../../../../core/review/sample-answers.ts';
import { visits } from '../../../../core/review/visits/fields.ts';
import { klimahaus2025 } from '../../../../core/schemes/klimahaus-2025/index.ts';
import { lastDayOfCertificate } from '../../../../core/schemes/klimahaus-2025/process/terms.ts';
import { si } from '../support.ts';
import { reviewOf } from './review.ts';

test.each([
  ['application-first', { worksBeganOn: '2025-05-13' }, 'pass'],
  ['application-first', { worksBeganOn: '2025-05-12' }, 'needs-decision'],
  ['application-first', { worksBeganOn: '2025-05-11' }, 'fail'],
  ['application-first', { worksBeganOn: '2025-05-11', lateRuling: 'Commission, 1 June' }, 'needs-decision'],
  ['application-first', { route: 'S', withoutWorks: true }, 'not-applicable'],
  ['application-first', { withoutWorks: true }, 'incomplete'],
  ['application-lapse', { finalCheckOn: '2029-05-12' }, 'pass'],
  ['application-lapse', { finalCheckOn: '2029-05-13' }, 'fail'],
  ['application-lapse', { finalCheckOn: '2025-05-11' }, 'incomplete'],
  ['audit', {}, 'incomplete'],
  ['audit', { auditedOn: '2026-01-01' }, 'pass'],
  ['audit', { auditedOn: '2025-05-11' }, 'incomplete'],
  ['audit', { simplified: true }, 'not-applicable'],
  ['audit', { egh: 50 }, 'incomplete'],
  ['audit', { egh: 51 }, 'not-applicable'],
])('%s, received on 12 May 2025, with %o: %s', (id, given, outcome) => {
  expect(reviewOf({ receivedOn: '2025-05-12', ...given }).result(id).outcome).toBe(outcome);
});

test('a dated visit is an audit', () => {
  const { draft, result } = reviewOf();
  draft.add(visits, { date: '2026-01-01' });
  expect(result('audit').outcome).toBe('pass');
});

test('ten years from 29 February end on the 28th', () => {
  expect(['2028-02-29', '2026-10-20'].map(lastDayOfCertificate)).toEqual(['2038-02-28', '2036-10-20']);
});

describe('renewal', () => {
  const RENEWAL = {
    procedure: 'renewal',
    earlierNumber: 'N-2016-1',
    earlierClass: 'B',
    earlierIssuedOn: '2016-04-01',
    renewalAskedOn: '2026-04-01',
    envelopeChanged: false,
    servicesChanged: false,
  };

  test.each([
    [{}, []],
    [{ envelopeChanged: true }, ['fail']],
    [{ servicesChanged: true }, ['fail']],
    [{ servicesChanged: null }, ['missing']],
    [{ renewalAskedOn: '2026-04-02' }, ['needs-decision']],
  ])('with %o is blocked by %o, and by nothing of a certification', (given, kinds) => {
    const { draft, review } = reviewOf({ ...RENEWAL, ...given });
    answerChecklists(draft, review, klimahaus2025.checklists);
    const { blockers, award, checklists } = evaluate(draft.project, klimahaus2025);
    expect(blockers.filter(({ codes }) => codes.length > 0).map(({ kind }) => kind)).toEqual(kinds);
    expect(checklists.map(({ checklist }) => checklist.id)).toEqual(['renewal']);
    expect(si.text(award)).toBe('KlimaHaus class B, renewed');
  });
});
