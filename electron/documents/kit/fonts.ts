import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';
import type { Language } from '../../../core/base/messages.ts';
import type { Weight } from './theme.ts';

const FAMILIES = {
  latin: 'noto-sans/%/NotoSans_%.ttf',
  japanese: 'noto-sans-jp/%/NotoSansJP_%.ttf',
  korean: 'noto-sans-kr/%/NotoSansKR_%.ttf',
};
type Family = keyof typeof FAMILIES;

const CUTS: Record<Weight, string> = { regular: '400Regular', strong: '600SemiBold' };
/** Without ligatures a reader can search and copy letter by letter. */
const FEATURES = { liga: false, clig: false };
/** Reading the tables for combining marks takes longer than setting a certificate, and few words have any. */
const WITHOUT_MARKS = { ...FEATURES, mark: false, mkmk: false, ccmp: false, abvm: false, blwm: false, dist: false };
/** Marks that the Latin font has too, in shapes that look stray among kanji. */
const JAPANESE_FORMS = /[―‥…※℃Ⅰ-ⅿ■-◯\u3000-\u30ff\uff00-\uffef]/;
/** Hanja, and the full-width marks and unit signs that go with Hangul. */
const KOREAN_FORMS = /[\p{Script=Han}※℃Ⅰ-ⅿ①-⓿■-◯\u3000-\u303f\u3200-\u33ff\uff00-\uffef]/u;
const MOST_WORDS_KEPT = 20_000;

interface ShapedWord {
  glyphs: { id: number; advanceWidth: number; codePoints: number[] }[];
  positions: { xAdvance: number; xOffset: number; yOffset: number }[];
  advanceWidth: number;
}

function join(a: ShapedWord, b: ShapedWord): ShapedWord {
  return {
    glyphs: [...a.glyphs, ...b.glyphs],
    positions: [...a.positions, ...b.positions],
    advanceWidth: a.advanceWidth + b.advanceWidth,
  };
}

/** One font file, parsed once for the life of the process. */
export class Face {
  readonly #font: Font;
  readonly #isKerned: boolean;
  readonly #words = new Map<string, ShapedWord>();
  /** The font as pdfkit gets it, so that pdfkit draws the very words that were measured. */
  readonly embeddable: PDFKit.Mixins.PDFFontSource;

  constructor(path: string, isKerned = true) {
    this.#isKerned = isKerned;
    this.#font = create(readFileSync(path)) as Font;
    // pdfkit scales the positions in place.
    const layout = (word: string): ShapedWord => {
      const shaped = this.#shape(word);
      return { ...shaped, positions: shaped.positions.map((position) => ({ ...position })) };
    };
    this.embeddable = Object.create(this.#font, { layout: { value: layout } }) as PDFKit.Mixins.PDFFontSource;
  }

  has(character: string): boolean {
    return this.#font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
  }

  /** Word by word, as pdfkit sets it. */
  widthEm(text: string): number {
    const words = text.match(/[^ ]* |[^ ]+/g) ?? [];
    return words.reduce((sum, word) => sum + this.#shape(word).advanceWidth, 0) / this.#font.unitsPerEm;
  }

  #shape(word: string): ShapedWord {
    const known = this.#words.get(word);
    if (known) return known;
    // A word is measured bare and drawn with its space. This way it is shaped once.
    if (word.length > 1 && word.endsWith(' ')) return join(this.#shape(word.slice(0, -1)), this.#shape(' '));
    const features = /\p{M}/u.test(word) ? FEATURES : WITHOUT_MARKS;
    const { glyphs, positions, advanceWidth } = this.#font.layout(word, {
      ...features,
      ...(!this.#isKerned && { kern: false }),
    });
    // fontkit remembers what a glyph first stood for: nothing, if an earlier document used it as part of an accented one.
    const typed = new Map(
      Array.from(word, (character) => character.codePointAt(0) ?? 0).map((code) => [
        this.#font.glyphForCodePoint(code).id,
        [code],
      ]),
    );
    const shaped = {
      glyphs: glyphs.map((glyph) => ({
        id: glyph.id,
        advanceWidth: glyph.advanceWidth,
        codePoints: typed.get(glyph.id) ?? glyph.codePoints,
      })),
      positions,
      advanceWidth,
    };
    if (this.#words.size >= MOST_WORDS_KEPT) this.#words.clear();
    this.#words.set(word, shaped);
    return shaped;
  }
}

const faces = new Map<string, Face>();

function loadFace(family: Family, weight: Weight): Face {
  let face = faces.get(family + weight);
  if (!face) {
    const file = `@expo-google-fonts/${FAMILIES[family].replaceAll('%', CUTS[weight])}`;
    // Japanese is measured character by character and drawn by the line, so the two must come to the same.
    face = new Face(createRequire(import.meta.url).resolve(file), family !== 'japanese');
    faces.set(family + weight, face);
  }
  return face;
}

let documentLanguage: Language | undefined;

/** Lays out and draws with the fonts of a language. `work` must not wait, or another document would get them. */
export function withFontsOf<Done>(language: Language | undefined, work: () => Done): Done {
  documentLanguage = language;
  try {
    return work();
  } finally {
    documentLanguage = undefined;
  }
}

/** The first font that has the character. The large ones are read only when a character needs them. */
export function faceFor(character: string, weight: Weight): Face | undefined {
  const families: Family[] = /\p{Script=Hangul}/u.test(character) ? ['korean'] : ['latin', 'japanese', 'korean'];
  if (documentLanguage === 'ja' && JAPANESE_FORMS.test(character)) families.unshift('japanese');
  if (documentLanguage === 'ko' && KOREAN_FORMS.test(character)) families.unshift('korean');
  const family = families.find((one) => loadFace(one, weight).has(character));
  return family && loadFace(family, weight);
}
