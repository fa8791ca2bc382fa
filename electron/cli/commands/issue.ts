import { Refusal } from '../../../core/base/refusal.ts';
import type { ProjectContents } from '../../../core/formats/project-file/contents.ts';
import { fingerprintInputs, supersededNumbers, type IssuedCertificate } from '../../../core/review/certificate.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Store } from '../../../db/store.ts';
import type { DocumentContext } from '../../documents/context.ts';
import { issueCertificate, type Issued } from '../../services/certificates.ts';
import type { Draw } from '../../services/draw-document.ts';
import { importProjectFile, type OpenedFile } from '../../services/project-files.ts';
import type { ProjectSource } from '../../services/project-source.ts';
import { serviceTexts } from '../../services/service-texts.ts';
import { describeRefusal, translatorFor } from '../../services/texts.ts';
import { signingTexts } from '../../signing/texts.ts';
import { inputName, prepareOutput, readInput } from './files.ts';
import { bullets, joinLines, printJson } from './output.ts';
import { withReview, type ProjectOptions } from './project-input.ts';
import { withStore } from './stored.ts';
import { commandTexts as texts } from './texts.ts';

export interface IssueOptions extends ProjectOptions {
  out: string;
  passphraseFile?: string;
}

interface Subject {
  file: string;
  contents: ProjectContents;
  opened: OpenedFile;
  schemeId: string;
  passphrase: string | undefined;
}

const REFUSED = 1;
const LARGEST_PASSPHRASE_BYTES = 2 ** 20;

/** Never an argument, which other users of the machine could read. */
async function readPassphrase({ passphraseFile }: IssueOptions): Promise<string | undefined> {
  if (passphraseFile === undefined) return process.env.PLUMBLINE_PASSPHRASE;
  return new TextDecoder().decode(await readInput(passphraseFile, LARGEST_PASSPHRASE_BYTES)).replace(/\r?\n$/, '');
}

/** Whoever repeats a command should know that its earlier certificate was withdrawn. */
function warnOfRevoked(store: Store, { projectId, inputsFingerprint }: IssuedCertificate): void {
  const earlier = store.certificates.entries(projectId).at(-2);
  if (!earlier?.revocation || earlier.inputsFingerprint !== inputsFingerprint) return;
  const warning = serviceTexts.say('issue.afterRevoked', { number: earlier.number, ...earlier.revocation });
  console.error(joinLines([translatorFor().text(warning)]));
}

async function issueImported(store: Store, subject: Subject, context: DocumentContext) {
  const { file, contents, schemeId, opened, passphrase } = subject;
  const { projectId, outcome, message } = opened;
  if (outcome === 'copied' || outcome === 'merged') console.error(joinLines([message]));
  // The certificate must be for what the file says, not for later edits that its sender has never seen.
  const stored = store.projects.open(projectId).project;
  if (fingerprintInputs(stored, schemeId) !== fingerprintInputs(contents.project, schemeId)) {
    throw new Refusal(texts.say('issue.storeIsAhead', { file: inputName(file) }));
  }
  // A command has nothing else to do meanwhile, so it spares itself a thread.
  const draw: Draw = async (...job) => (await import('../../services/draw-document.ts')).drawDocument(...job);
  const issued = await issueCertificate(
    store,
    { projectId, schemeId, passphrase },
    { ...context, readFile: store.evidence.read },
    draw,
  );
  if (issued.isNew) warnOfRevoked(store, issued.certificate);
  return { ...issued, pdf: store.certificates.get(projectId, issued.certificate.id).pdf };
}

/** What the app would ask for is given in other ways here. */
function forCommandLine(refusal: Refusal): Refusal {
  const { reason } = refusal;
  if (reason.id === serviceTexts.say('issue.noSigner').id) return new Refusal(texts.say('issue.noSigner'));
  if (reason.id !== signingTexts.say('needsPassphrase').id) return refusal;
  return new Refusal(reason, { details: [serviceTexts.say('issue.givePassphrase')] });
}

function reportRefusal(refusal: Refusal, context: DocumentContext): void {
  const { message, details } = describeRefusal(forCommandLine(refusal), context);
  console.error(joinLines([message, ...bullets(details)]));
  process.exitCode = REFUSED;
}

function reportIssued({ certificate, isNew }: Issued, { out, json }: IssueOptions): void {
  const { number, supersedes, alsoSupersedes, signer } = certificate;
  const translator = translatorFor();
  if (!isNew) console.error(joinLines([translator.text(texts.say('issue.again', { number, ...signer }))]));
  if (json) {
    printJson({ number, supersedes, alsoSupersedes });
    return;
  }
  const lines = [texts.say('issue.issued', { number, file: out })];
  for (const earlier of supersededNumbers(certificate)) lines.push(texts.say('issue.supersedes', { number: earlier }));
  console.log(joinLines(lines.map((line) => translator.text(line))));
}

async function issueFrom(file: string, evaluation: Evaluation, source: ProjectSource, options: IssueOptions) {
  const write = prepareOutput(options.out, file);
  const passphrase = await readPassphrase(options);
  const issued = await withStore(evaluation, options, async (context, store) => {
    // A damaged photo is bad input, not a refused certificate.
    const opened = await importProjectFile(store, source);
    const subject = { file, contents: source.contents, opened, schemeId: evaluation.scheme.id, passphrase };
    try {
      return await issueImported(store, subject, context);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reportRefusal(error, context);
      return undefined;
    }
  });
  if (!issued) return;
  try {
    write(issued.pdf);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(texts.say('issue.notWritten', { number: issued.certificate.number }), {
      details: [error.reason],
    });
  }
  reportIssued(issued, options);
}

export function issue(file: string, options: IssueOptions): Promise<void> {
  return withReview(file, options, (evaluation, source) => issueFrom(file, evaluation, source, options));
}
