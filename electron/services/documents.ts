import { z } from 'zod';
import type { Message, Param } from '../../core/base/messages.ts';
import { Refusal } from '../../core/base/refusal.ts';
import { model } from '../../core/product.ts';
import { fingerprintInputs } from '../../core/review/certificate.ts';
import { Facts } from '../../core/review/facts.ts';
import { within, type List } from '../../core/review/lists.ts';
import { isPresent, type Project, type Thing } from '../../core/review/project.ts';
import { stands } from '../../core/review/register/entries.ts';
import type { SchemeDocument } from '../../core/review/scheme-document.ts';
import type { Issue, WorksheetReport } from '../../core/review/scheme.ts';
import type { Store } from '../../db/store.ts';
import type { OutgoingFile } from '../api/host.ts';
import type { DocumentContext } from '../documents/context.ts';
import type { Backing } from '../documents/scheme-document.ts';
import { drawInThread } from './document-thread.ts';
import { fileNameFor } from './file-names.ts';
import { restsOn } from './register.ts';
import { evaluateReview } from './reviews.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { translatorFor } from './texts.ts';

export const documentRequestShape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('review-report'), schemeId: z.string() }),
  z.object({ kind: z.literal('draft-certificate'), schemeId: z.string() }),
  z.object({ kind: z.literal('worksheet-report'), schemeId: z.string(), reportId: z.string() }),
  z.object({ kind: z.literal('scheme-document'), schemeId: z.string(), documentId: z.string() }),
  z.object({ kind: z.literal('physics-report'), schemeId: z.string() }),
  z.object({ kind: z.literal('model-report'), schemeId: z.string() }),
  z.object({ kind: z.literal('test-report'), testId: z.string() }),
  z.object({ kind: z.literal('visit-report'), visitId: z.string() }),
  z.object({ kind: z.literal('feedback-letter'), roundId: z.string() }),
  z.object({ kind: z.literal('blank-checklists'), schemeId: z.string() }),
  z.object({ kind: z.literal('blank-test-sheet') }),
  z.object({ kind: z.literal('certificate'), certificateId: z.string() }),
]);

export type DocumentRequest = z.infer<typeof documentRequestShape>;

export function subjectOf(project: Project, list: List, id: string): Thing {
  const thing = project.things.get(id);
  if (!isPresent(project, thing) || thing.kind !== list.kind)
    throw new Refusal(texts.say('thing.notFound', { kind: list.one }));
  return thing;
}

export function nameIssued({ number, issues = 'certificate' }: { number: string; issues?: Issue }): Message {
  return texts.say('file.certificate', { number, issues });
}

export function reportOf({ schemeId, reportId }: { schemeId: string; reportId: string }): WorksheetReport {
  const report = model.scheme(schemeId)?.reports?.find(({ id }) => id === reportId);
  if (!report) throw new Refusal(texts.say('report.notFound'));
  return report;
}

export function schemeDocumentOf(project: Project, request: { schemeId: string; documentId: string }): SchemeDocument {
  const document = model.scheme(request.schemeId)?.documents?.find(({ id }) => id === request.documentId);
  if (!document || !new Facts(project, request.schemeId).shows(document)) {
    throw new Refusal(texts.say('report.notFound'));
  }
  return document;
}

/** Only a certificate of our own counts: anyone can put one into a project file. */
function backingOf(store: Store, project: Project, schemeId: string): Backing | undefined {
  const inputs = fingerprintInputs(project, schemeId);
  const found = store.certificates
    .entries(project.id)
    .filter((entry) => entry.schemeId === schemeId && entry.isOurs && (entry.issues ?? 'certificate') === 'certificate')
    .findLast((entry) => stands(entry) && restsOn(store, entry, inputs));
  return found && { number: found.number, issuedAt: found.issuedAt, signer: found.signer };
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
    return pdfFile(nameIssued(certificate), pdf);
  }
  if (request.kind === 'scheme-document') {
    const { title } = schemeDocumentOf(project, request);
    const backing = backingOf(store, project, request.schemeId);
    return pdfFile(title, await drawInThread(store)(project, { ...request, backing }, context));
  }
  const bytes = await drawInThread(store)(project, request, context);
  if (request.kind === 'worksheet-report') return pdfFile(reportOf(request).title, bytes);
  if (request.kind === 'draft-certificate') {
    const { issues } = evaluateReview(project, request.schemeId);
    return pdfFile(texts.say('file.draft-certificate', { issues }), bytes);
  }
  // Several tests, visits or rounds must not all be saved under one name.
  const subject = Object.entries(request).flatMap(([name, id]) =>
    name === 'kind' || name === 'schemeId' ? [] : (project.things.get(id) ?? []),
  )[0];
  return pdfFile(within(subject && model.label(project, subject), texts.say(`file.${request.kind}`)), bytes);
}
