import { setCell, type Change } from '../changes.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { comment, comments, finding, findings } from './fields.ts';

/** Where two laptops gave one number, the finding raised later becomes "4b". */
export function letterSharedNumbers(project: Project): Change[] {
  const raisedAt = (raised: Thing) =>
    `${readField(listOf(project, comments.kind, raised.id)[0], comment.at) ?? ''} ${raised.id}`;
  const inOrder = listOf(project, findings.kind).toSorted((a, b) => (raisedAt(a) < raisedAt(b) ? -1 : 1));
  return [...Map.groupBy(inOrder, (raised) => readField(raised, finding.number)).values()].flatMap((same) =>
    same.map((raised, index) => setCell(raised, finding.letter.key, index === 0 ? null : (10 + index).toString(36))),
  );
}
