import { computed, shallowRef, watch } from 'vue';
import type { Message } from '../../../core/base/messages.ts';
import { airtightnessTests } from '../../../core/review/airtightness/fields.ts';
import { standsAlone } from '../../../core/review/dwelling-tests/fields.ts';
import { hasModelReport } from '../../../core/review/energy-models/browser/report.ts';
import { modelReportTexts } from '../../../core/review/energy-models/browser/report.texts.ts';
import { rounds } from '../../../core/review/findings/fields.ts';
import { labelThing, type List } from '../../../core/review/lists.ts';
import { listOf } from '../../../core/review/project.ts';
import { visits } from '../../../core/review/visits/fields.ts';
import type { DocumentRequest } from '../../../electron/api/index.ts';
import type { CertificateRow } from '../../../electron/services/register.ts';
import { api, ask } from '../../api/client.ts';
import { useQuery } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { documentsTexts as texts } from './texts.ts';

const fetchCertificates = (id: string) => ask(api.projects[':id'].certificates.$get({ param: { id } }));

export interface DocumentEntry {
  id: string;
  shelf: 'certificates' | 'reports' | 'paper';
  title: Message;
  subtitle?: Message;
  request: DocumentRequest;
  certificate?: CertificateRow;
}

/** What can be printed for the review on show, the newest certificate first. Undefined until the register is read. */
export function useDocuments() {
  const project = useProject();
  const review = useReview();
  const chosenId = useQuery('document');
  const register = shallowRef<CertificateRow[]>();

  async function refresh(): Promise<void> {
    await project.drain();
    register.value = await fetchCertificates(project.stored.id);
  }

  const documents = computed((): DocumentEntry[] | undefined => {
    if (!register.value || !review.evaluation) return undefined;
    const { scheme, facts, issues } = review.evaluation;
    const schemeId = scheme.id;
    const issued = register.value
      .filter((certificate) => certificate.schemeId === schemeId)
      .map((certificate): DocumentEntry => ({
        id: certificate.id,
        shelf: 'certificates',
        title: texts.say('issued', { number: certificate.number, issues: certificate.issues ?? 'certificate' }),
        subtitle: texts.say('issuedBy', { day: { day: certificate.issuedAt }, by: certificate.reviewerName }),
        request: { kind: 'certificate', certificateId: certificate.id },
        certificate,
      }));
    const about = (
      list: List,
      title: Message,
      request: (id: string) => DocumentRequest,
      things = listOf(project.stored, list.kind),
    ) =>
      things.map((thing): DocumentEntry => {
        const subtitle = labelThing(project.stored, list, thing);
        return { id: thing.id, shelf: 'reports', title, subtitle, request: request(thing.id) };
      });
    // The report of one dwelling's test is reached from that test: there may be hundreds.
    const tests = listOf(project.stored, airtightnessTests.kind).filter(
      (test) => standsAlone(test) || test.id === chosenId.value,
    );
    const modelReport: DocumentEntry = {
      id: 'models',
      shelf: 'reports',
      title: modelReportTexts.say('title'),
      request: { kind: 'model-report', schemeId },
    };
    return [
      ...issued,
      {
        id: 'draft',
        shelf: 'certificates',
        title: texts.say('draft', { issues }),
        request: { kind: 'draft-certificate', schemeId },
      },
      ...(scheme.documents ?? [])
        .filter((document) => facts.shows(document))
        .map(({ id, title }): DocumentEntry => {
          return { id, shelf: 'certificates', title, request: { kind: 'scheme-document', schemeId, documentId: id } };
        }),
      {
        id: 'review',
        shelf: 'reports',
        title: texts.say('reviewReport'),
        request: { kind: 'review-report', schemeId },
      },
      ...(scheme.reports ?? [])
        .filter((report) => facts.shows(report))
        .map(({ id, title }): DocumentEntry => {
          return { id, shelf: 'reports', title, request: { kind: 'worksheet-report', schemeId, reportId: id } };
        }),
      {
        id: 'physics',
        shelf: 'reports',
        title: texts.say('physicsReport'),
        request: { kind: 'physics-report', schemeId },
      },
      ...(hasModelReport(project.stored) || chosenId.value === modelReport.id ? [modelReport] : []),
      ...about(airtightnessTests, texts.say('testReport'), (testId) => ({ kind: 'test-report', testId }), tests),
      ...about(visits, texts.say('visitReport'), (visitId) => ({ kind: 'visit-report', visitId })),
      ...about(rounds, texts.say('feedbackLetter'), (roundId) => ({ kind: 'feedback-letter', roundId })),
      {
        id: 'blank-checklists',
        shelf: 'paper',
        title: texts.say('blankChecklists'),
        request: { kind: 'blank-checklists', schemeId },
      },
      {
        id: 'blank-test-sheet',
        shelf: 'paper',
        title: texts.say('blankTestSheet'),
        request: { kind: 'blank-test-sheet' },
      },
    ];
  });

  watch(() => project.stored, refresh, { immediate: true });
  return { documents, refresh };
}
