import { z } from 'zod';
import type { Param } from '../../core/base/messages.ts';
import { Refusal } from '../../core/base/refusal.ts';
import { airtightnessTests } from '../../core/review/airtightness/fields.ts';
import { isPresent, type Project } from '../../core/review/project.ts';
import type { Store } from '../../db/store.ts';
import type { OutgoingFile } from '../api/host.ts';
import type { DocumentContext } from '../documents/context.ts';
import { fileNameFor } from './file-names.ts';
import { evaluateReview } from './reviews.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { translatorFor } from './texts.ts';

export const documentRequestShape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('review-report'), schemeId: z.string() }),
  z.object({ kind: z.literal('draft-certificate'), schemeId: z.string() }),
  z.object({ kind: z.literal('test-report'), testId: z.string() }),
  z.object({ kind: z.literal('certificate'), certificateId: z.string() }),
]);

export type DocumentRequest = z.infer<typeof documentRequestShape>;

async function render(
  project: Project,
  request: Exclude<DocumentRequest, { kind: 'certificate' }>,
  context: DocumentContext,
): Promise<Uint8Array> {
  const documents = await import('../documents/index.ts');
  switch (request.kind) {
    case 'review-report':
      return documents.renderReviewReport(evaluateReview(project, request.schemeId), context);
    case 'draft-certificate':
      return documents.renderCertificate(evaluateReview(project, request.schemeId), context);
    case 'test-report': {
      const test = project.things.get(request.testId);
      if (!isPresent(project, test) || test.kind !== airtightnessTests.kind)
        throw new Refusal(texts.say('test.notFound'));
      return documents.renderTestReport(project, test, context);
    }
  }
}

/** An issued certificate is the stored bytes. Everything else is drawn from the project as it is now. */
export async function makeDocument(
  store: Store,
  projectId: string,
  request: DocumentRequest,
  context: DocumentContext,
): Promise<OutgoingFile> {
  const { project } = store.projects.open(projectId);
  const translator = translatorFor(context);
  const pdfFile = (subject: Param, bytes: Uint8Array) => ({
    name: fileNameFor(project, translator, 'pdf', translator.text(subject)),
    mediaType: 'application/pdf',
    bytes,
  });
  if (request.kind === 'certificate') {
    const { certificate, pdf } = store.certificates.get(projectId, request.certificateId);
    return pdfFile(texts.say('file.certificate', { number: certificate.number }), pdf);
  }
  return pdfFile(texts.say(`file.${request.kind}`), await render(project, request, context));
}
