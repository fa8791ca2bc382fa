import { Refusal } from '../../../core/base/refusal.ts';
import { model } from '../../../core/product.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Project } from '../../../core/review/project.ts';
import { withProjectFile, type ProjectSource } from '../../services/project-source.ts';
import { evaluateReview } from '../../services/reviews.ts';
import type { Settings } from '../../services/settings.ts';
import { solveProject } from '../../services/solving.ts';
import { inputName, withInputOnDisk } from './files.ts';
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

/** The file stays open for as long as `work` runs. */
export function withReview<Outcome>(
  file: string,
  { scheme }: ProjectOptions,
  work: (evaluation: Evaluation, source: ProjectSource) => Promise<Outcome>,
): Promise<Outcome> {
  const name = inputName(file);
  return withInputOnDisk(file, (path) =>
    withProjectFile(path, name, async (source) => {
      const { project } = source.contents;
      const schemeId = scheme ?? onlySchemeOf(project, name);
      await solveProject(project);
      return work(evaluateReview(project, schemeId), source);
    }),
  );
}
