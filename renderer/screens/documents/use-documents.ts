import { computed, shallowRef, watch } from 'vue';
import type { Message } from '../../../core/base/messages.ts';
import { airtightnessTests } from '../../../core/review/airtightness/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { listOf } from '../../../core/review/project.ts';
import type { DocumentRequest } from '../../../electron/api/index.ts';
import { api, ask } from '../../api/client.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { documentsTexts as texts } from './texts.ts';

const fetchCertificates = (id: string) => ask(api.projects[':id'].certificates.$get({ param: { id } }));
type Certificate = Awaited<ReturnType<typeof fetchCertificates>>[number];

export interface DocumentEntry {
  id: string;
  shelf: 'certificates' | 'reports';
  title: Message;
  subtitle?: Message;
  request: DocumentRequest;
  certificate?: Certificate;
}

/** What can be printed for the review on show, the newest certificate first. Undefined until the register is read. */
export function useDocuments() {
  const project = useProject();
  const review = useReview();
  const register = shallowRef<Certificate[]>();

  async function refresh(): Promise<void> {
    await project.drain();
    register.value = await fetchCertificates(project.stored.id);
  }

  const documents = computed((): DocumentEntry[] | undefined => {
    const schemeId = review.scheme?.id;
    if (!register.value || schemeId === undefined) return undefined;
    const issued = register.value
      .filter((certificate) => certificate.schemeId === schemeId)
      .sort((a, b) => b.issuedAt.localeCompare(a.issuedAt))
      .map((certificate): DocumentEntry => ({
        id: certificate.id,
        shelf: 'certificates',
        title: texts.say('issued', { number: certificate.number }),
        subtitle: texts.say('issuedBy', { day: { day: certificate.issuedAt }, by: certificate.reviewerName }),
        request: { kind: 'certificate', certificateId: certificate.id },
        certificate,
      }));
    const tests = listOf(project.stored, airtightnessTests.kind).map((test): DocumentEntry => ({
      id: test.id,
      shelf: 'reports',
      title: texts.say('testReport'),
      subtitle: labelThing(project.stored, airtightnessTests, test),
      request: { kind: 'test-report', testId: test.id },
    }));
    return [
      ...issued,
      {
        id: 'draft',
        shelf: 'certificates',
        title: texts.say('draft'),
        request: { kind: 'draft-certificate', schemeId },
      },
      {
        id: 'review',
        shelf: 'reports',
        title: texts.say('reviewReport'),
        request: { kind: 'review-report', schemeId },
      },
      ...tests,
    ];
  });

  watch(() => project.stored, refresh, { immediate: true });
  return { documents, refresh };
}
