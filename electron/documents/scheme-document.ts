import type { Signer } from '../../core/review/certificate.ts';
import type { Evaluation } from '../../core/review/evaluate.ts';
import type { Copy, PageCell, PagePart, SchemeDocument } from '../../core/review/scheme-document.ts';
import type { DocumentContext } from './context.ts';
import type { Block, Box } from './kit/box.ts';
import { writeBundle, type Leaflet } from './kit/bundle.ts';
import { drawingBlock } from './kit/chart.ts';
import { factGrid } from './kit/fact-grid.ts';
import { columns, gap, keepWithNext, rule, spaced, stack } from './kit/layout.ts';
import { mark } from './kit/mark.ts';
import { signatureBlock } from './kit/signature.ts';
import { table, type Cell } from './kit/table.ts';
import { paragraph } from './kit/text.ts';
import { COLOUR, coloured, SPACE, strong, TYPE, type TextStyle } from './kit/theme.ts';
import { officeLogo, projectFrame } from './parts/letterhead.ts';
import { createWording, type Wording } from './wording.ts';

/** The standing certificate that was issued on the project as it is now. */
export interface Backing {
  number: string;
  issuedAt: string;
  signer: Signer;
}

const HEADING = coloured(strong(TYPE.lead), COLOUR.accent);
const TITLE = { ...TYPE.display, size: 28, leading: 36 };
const centred = (text: string, style: TextStyle) => paragraph(text, style, { align: 'centre' });

function cellOf(cell: PageCell, words: Wording): Cell {
  if (typeof cell !== 'object' || !('isMet' in cell)) return words.text(cell);
  return mark(cell.isMet ? 'pass' : 'not-applicable', words.text(cell.word));
}

function blockOf(part: PagePart, words: Wording): Block {
  switch (part.kind) {
    case 'heading':
      return keepWithNext(stack([gap(SPACE.s), paragraph(words.text(part.text), HEADING), rule(COLOUR.accent)]));
    case 'note':
      return paragraph(words.text(part.text), TYPE.small);
    case 'facts':
      return factGrid(
        part.facts.map(({ label, value }) => ({ label: words.text(label), value: words.text(value) })),
        { perRow: part.perRow },
      );
    case 'table':
      return table(
        part.head.map((title, index) => ({ title: words.text(title), share: index === 0 ? 5 : 3 })),
        part.rows.map((row) => row.map((cell) => cellOf(cell, words))),
      );
    case 'drawing':
      return drawingBlock(part.drawing);
  }
}

/** Lays a block out once for each width. */
function reused(block: Block): Block {
  const boxes = new Map<number, Box>();
  return (width) => {
    const box = boxes.get(width) ?? block(width);
    boxes.set(width, box);
    return box;
  };
}

/** Most parts are the same in hundreds of copies. */
function partSetter(words: Wording): (part: PagePart) => Block {
  const known = new Map<string, Block>();
  return (part) => {
    if (part.kind === 'drawing') return blockOf(part, words);
    const key = JSON.stringify(part);
    const block = known.get(key) ?? reused(blockOf(part, words));
    known.set(key, block);
    return block;
  };
}

function letterhead(title: string, context: DocumentContext): Block {
  return spaced(SPACE.s, [
    officeLogo(context, 'centre'),
    centred(context.signer.officeName, strong(TYPE.lead)),
    centred(title, TITLE),
    gap(SPACE.s),
  ]);
}

function signing({ signer }: DocumentContext, words: Wording): Block {
  const name = signer.reviewerName || words.say('signatureOf');
  return columns([undefined, signatureBlock(name, [signer.reviewerCredential])], [4, 3]);
}

function standing(backing: Backing | undefined, words: Wording): Block {
  if (backing) {
    const text = words.say('backed.by', { number: backing.number, day: words.formalDate(backing.issuedAt) });
    return centred(text, strong(TYPE.body));
  }
  return centred(words.say('backed.not'), coloured(strong(TYPE.body), COLOUR.incomplete));
}

/** A scheme's own document. Without a certificate behind it, it is a draft. */
export async function renderSchemeDocument(
  evaluation: Evaluation,
  document: SchemeDocument,
  given: DocumentContext,
  certificate?: Backing,
): Promise<Uint8Array> {
  const { scheme, facts, certifiable } = evaluation;
  const { layout } = document;
  // A later release may ask for more than the one that issued the certificate.
  const backing = certifiable ? certificate : undefined;
  const context = { ...given, signer: backing?.signer ?? given.signer };
  const words = createWording(context, scheme);
  const title = words.text(layout.kind === 'deed' ? layout.title : document.title);
  const runningTitle = backing ? words.say('face.numbered', { title, number: backing.number }) : title;
  const set = partSetter(words);
  const blocksOf = (parts: readonly PagePart[]) => parts.flatMap((part) => [set(part), gap(SPACE.s)]);
  const foot = reused(stack([gap(SPACE.m), standing(backing, words)]));
  const head = layout.kind === 'deed' && reused(letterhead(title, context));
  const closing = reused(stack([signing(context, words), foot, centred(words.text(scheme.disclaimer), TYPE.small)]));

  const leafletOf = ({ name, face, annex = [] }: Copy): Leaflet => ({
    name: words.text(name),
    cover: head ? [head, stack(blocksOf(face)), closing] : [stack(blocksOf(face)), foot],
    body: blocksOf(annex).slice(0, -1),
  });
  return writeBundle(
    {
      frame: projectFrame(facts.project, runningTitle, words, context, { isDraft: !backing }),
      isLandscape: layout.kind === 'plaque',
      leaflets: document.compose(facts, context.signer, words).map(leafletOf),
    },
    context,
  );
}
