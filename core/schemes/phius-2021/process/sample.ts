import type { Draft, Entries } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import type { SampleFillers } from '../samples/kinds.ts';
import { contract } from './contract.ts';
import { inspector, term } from './inspector.fields.ts';
import { earned, eligibility } from './labels.ts';
import { submissions } from './submissions.ts';

type Credential = Entries<typeof inspector>['credential'];

const ALL_LABELS = { energyStar: true, airPlus: true, zeroReady: true };

function register(draft: Draft, review: ThingRef, credential: Credential): void {
  draft.set(review, contract, { contractDate: '2023-02-06', edition: '2021', invoicePaid: '2023-02-13' });
  draft.set(review, inspector, { name: 'Example Inspector (fictional)', credential, otherRole: 'no', onSite: 'self' });
  draft.set(review, term, { certifiedOn: '2022-05-16', renewals: 1 });
}

function complete(draft: Draft, review: ThingRef, credential: Credential): void {
  register(draft, review, credential);
  draft.set(review, contract, { designCertified: '2023-08-21' });
  draft.set(review, term, { firstInspection: '2024-04-09', lastInspection: '2025-10-14' });
}

function earnLabels(draft: Draft, review: ThingRef): void {
  draft.set(draft.building, eligibility, { state: 'other' });
  draft.set(review, earned, ALL_LABELS);
}

export const processSamples: SampleFillers = {
  house(draft, review) {
    complete(draft, review, 'rater');
    earnLabels(draft, review);
  },
  block(draft, review) {
    complete(draft, review, 'multifamily');
    earnLabels(draft, review);
    draft.add(submissions, { kind: 'design', submitted: '2023-03-06', answered: '2023-04-24' }, review);
    draft.add(submissions, { kind: 'design', submitted: '2023-06-12', answered: '2023-07-17' }, review);
    draft.add(submissions, { kind: 'documents', submitted: '2025-10-23', answered: '2025-10-28' }, review);
    draft.add(submissions, { kind: 'final', submitted: '2025-10-28', answered: '2025-11-07' }, review);
  },
  office: (draft, review) => complete(draft, review, 'verifier'),
  cottage(draft, review) {
    register(draft, review, 'rater');
    draft.set(draft.building, eligibility, { state: 'other' });
  },
  // Its climate station is Boston Logan.
  apartments: (draft) => draft.set(draft.building, eligibility, { state: 'other' }),
};
