import type { Drawing } from '../base/drawing.ts';
import type { Message, Param } from '../base/messages.ts';
import type { Translator } from '../base/translator.ts';
import type { Signer } from './certificate.ts';
import type { Facts } from './facts.ts';

export interface PageFact {
  label: Message;
  value: Param;
}

/** A verdict is set with its icon. */
export type PageCell = Param | { isMet: boolean; word: Message };

export type PagePart =
  | { kind: 'heading'; text: Message }
  | { kind: 'note'; text: Param }
  | { kind: 'facts'; facts: readonly PageFact[]; perRow: number }
  | { kind: 'table'; head: readonly Param[]; rows: readonly (readonly PageCell[])[] }
  | { kind: 'drawing'; drawing: Drawing };

/** What one recipient gets. A document may hold hundreds, each bookmarked and with its own page numbers. */
export interface Copy {
  name: Param;
  /** Set on one bordered page. */
  face: readonly PagePart[];
  /** Flows over further pages. */
  annex?: readonly PagePart[];
}

/** A document that a scheme prescribes, such as a label. It is a draft unless it rests on an issued certificate. */
export interface SchemeDocument {
  /** Stable: requests name it. */
  id: string;
  title: Message;
  /** A `plaque` is a page on its side with nothing but its face. A `deed` has a letterhead, this title and a signature. */
  layout: { kind: 'plaque' } | { kind: 'deed'; title: Message };
  when?: (facts: Facts) => boolean;
  /** At least one. `signer` is the certificate's, where the document rests on one. */
  compose(facts: Facts, signer: Signer, words: Translator): Copy[];
}
