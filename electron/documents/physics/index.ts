import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { DocumentContext } from '../context.ts';
import type { Blocks } from '../kit/box.ts';
import { writePdf } from '../kit/pdf.ts';
import { paragraph } from '../kit/text.ts';
import { closing, opening, projectFrame } from '../parts/letterhead.ts';
import { createWording, type Wording } from '../wording.ts';
import { assembliesAnnex } from './assemblies.ts';
import { glazingsAnnex } from './glazings.ts';
import { hourlyAnnex } from './hourly.ts';
import { junctionsAnnex } from './junctions.ts';
import { simulationsAnnex } from './simulations.ts';
import { windowsAnnex } from './windows.ts';
import { windowChecksAnnex } from './window-checks.ts';

export function physicsAnnex(evaluation: Evaluation, words: Wording): Blocks {
  return [
    assembliesAnnex,
    junctionsAnnex,
    simulationsAnnex,
    glazingsAnnex,
    windowsAnnex,
    windowChecksAnnex,
    hourlyAnnex,
  ].flatMap((annex) => annex(evaluation, words));
}

/** The annex alone. */
export async function renderPhysicsReport(evaluation: Evaluation, context: DocumentContext): Promise<Uint8Array> {
  const { project } = evaluation.facts;
  const words = createWording(context, evaluation.scheme);
  const title = words.say('physics.title');
  const annex = physicsAnnex(evaluation, words);
  const body = [
    ...opening(project, title, [{ label: words.say('date'), value: words.date(context.now) }], words, context),
    ...(annex.length > 0 ? annex : [paragraph(words.say('physics.none'))]),
    ...closing(words, context, [words.say('worksheet.notCertificate'), words.say('test.notCertified')]),
  ];
  return writePdf({ frame: projectFrame(project, title, words, context), body }, context);
}
