import type { Project, Thing } from '../../core/review/project.ts';
import { model } from '../../core/product.ts';
import type { DocumentContext } from './context.ts';
import { writePdf } from './kit/pdf.ts';
import { closing, opening, projectFrame } from './parts/letterhead.ts';
import { createWording } from './wording.ts';

export async function renderTestReport(project: Project, test: Thing, context: DocumentContext): Promise<Uint8Array> {
  const words = createWording(context);
  const title = words.say('test.title');
  const facts = [{ label: words.say('test.name'), value: words.text(model.label(project, test) ?? '') }];
  const body = [...opening(project, title, facts, words, context), ...closing(words, context, [])];
  return writePdf({ frame: projectFrame(project, title, words, context), body }, context);
}
