import { readField } from '../../../core/review/fields.ts';
import { listOf, type Project, type Thing } from '../../../core/review/project.ts';
import { signature, signatures, visit } from '../../../core/review/visits/fields.ts';
import { PAD, pathOf, readStrokes } from '../../../core/review/visits/strokes.ts';
import { visitTexts as texts } from '../../../core/review/visits/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { columns, gap, keepWithNext, rule, stack, together } from '../kit/layout.ts';
import { heading, paragraph } from '../kit/text.ts';
import { COLOUR, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

const DRAWING_HEIGHT = 56;
const PEN_WIDTH = 3.5;
const PER_ROW = 2;

function signed(name: string, details: readonly string[], strokes?: string): Block {
  const path = pathOf(readStrokes(strokes));
  const drawing: Block = () => ({
    height: DRAWING_HEIGHT,
    draw(pen, x, y) {
      if (path === '') return;
      pen.within(x, y, DRAWING_HEIGHT / PAD.height, () => {
        pen.pdf.path(path).lineWidth(PEN_WIDTH).lineCap('round').lineJoin('round').stroke(COLOUR.ink);
      });
    },
  });
  return stack([
    drawing,
    rule(COLOUR.ink),
    gap(SPACE.s),
    paragraph(name, strong(TYPE.body)),
    paragraph(details.filter(Boolean).join('\n'), TYPE.small),
  ]);
}

/** Those given on screen, and lines for a pen: the inspector's and the site's, as far as they are still wanted. */
export function visitSignatures(project: Project, visited: Thing, words: Wording, hasPhotos: boolean): Blocks {
  const given = listOf(project, signatures.kind, visited.id);
  const inspector = readField(visited, visit.inspector);
  const isInspector = (one: Thing) => readField(one, signature.name) === inspector;
  const blocks = [
    ...(given.some(isInspector) ? [] : [signed(inspector ?? '', [words.text(visit.inspector.label)])]),
    ...given.map((one) => {
      const at = readField(one, signature.signedAt);
      const when = at === undefined ? '' : words.text(texts.say('report.signed', { when: words.dateTime(at) }));
      return signed(
        readField(one, signature.name) ?? '',
        [readField(one, signature.role) ?? '', when],
        readField(one, signature.strokes),
      );
    }),
    ...(given.every(isInspector) ? [signed(words.text(texts.say('report.forSite')), [])] : []),
  ];
  const rows = [...Map.groupBy(blocks, (_block, index) => Math.floor(index / PER_ROW)).values()];
  const remarks = [texts.say('report.scope'), ...(hasPhotos ? [texts.say('report.photosLater')] : [])];
  return [
    ...heading(words.text(signatures.title)),
    keepWithNext(paragraph(remarks.map((remark) => words.text(remark)).join(' '), TYPE.small)),
    ...rows.map(([left, right]) => together(stack([gap(SPACE.m), columns([left, right])]))),
  ];
}
