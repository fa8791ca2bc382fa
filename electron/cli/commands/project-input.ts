import { Refusal } from '../../../core/base/refusal.ts';
import { LARGEST_PROJECT_BYTES, type ProjectContents } from '../../../core/formats/project-file/contents.ts';
import { readProjectFile } from '../../../core/formats/project-file/read.ts';
import { model } from '../../../core/product.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Project } from '../../../core/review/project.ts';
import { evaluateReview } from '../../services/reviews.ts';
import type { Settings } from '../../services/settings.ts';
import { inputName, readInput } from './files.ts';
import { commandTexts as texts } from './texts.ts';

/** The options of every command that takes a project file. */
export interface ProjectOptions extends Partial<Pick<Settings, 'units' | 'paper'>> {
  scheme?: string;
  reviewer?: string;
  office?: string;
  data?: string;
  json?: boolean;
}

function onlySchemeOf(project: Project, file: string): string {
  const ids = model.schemesOf(project).map(({ id }) => id);
  const [only] = ids;
  if (only === undefined) throw new Refusal(texts.say('review.none', { file }));
  if (ids.length > 1) throw new Refusal(texts.say('review.several', { file, schemes: ids.join(', ') }));
  return only;
}

export async function readReview(
  file: string,
  { scheme }: ProjectOptions,
): Promise<{ contents: ProjectContents; evaluation: Evaluation }> {
  const name = inputName(file);
  const contents = readProjectFile(model, await readInput(file, LARGEST_PROJECT_BYTES), name);
  return { contents, evaluation: evaluateReview(contents.project, scheme ?? onlySchemeOf(contents.project, name)) };
}
