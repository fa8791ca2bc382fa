const AT_SPACES = /(?<=[ \n])|(?=\n)|(?<=\p{L}{2}-)(?=\p{L}{2})/u;
const JAPANESE = /[\u2e80-\u30ff\u31f0-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{2ffff}]/u;

/** Kinsoku: closing marks, small kana, the long vowel, repeat marks and signs that follow a figure. */
const NEVER_STARTS =
  /^[\p{Pe}\p{Pf}\p{M}\u00a0\u3000、。，．,.:;!?：；！？・･｡､／/‐–〜～…‥ーｰ々〻ゝゞヽヾ゛゜ﾞﾟぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿｧ-ｯ%％‰°℃′″\u3300-\u3357\u3380-\u33df]/u;
/** Opening marks, and signs that go before a figure or a note. */
const NEVER_ENDS = /[\p{Ps}\p{Pi}\u00a0¥￥$＄#＃〒№※§]$/u;

const UNITS = String.raw`時間|地域|年度|等級|種類|住戸|[かヶカ箇][月所]|[万千億]円|平方メートル|[ァ-ー]{1,6}(?![ァ-ー])|[\p{Script=Han}つ]| ?[A-Za-zＡ-Ｚａ-ｚ°%℃㎡][!-'*-~²³·]*`;
/** A figure with what names it and its unit, a whole date, a symbol with its 値, and a full-width word. */
const UNBROKEN = new RegExp(
  String.raw`(?:第|約|令和|平成|昭和|等級|[△▲＋－−])?(?:\p{Nd}+[年月](?=\p{Nd}))*\p{Nd}+(?:[.,．，]\p{Nd}+)*(?:${UNITS})?|[A-Za-zα-ω] ?値|[Ａ-Ｚａ-ｚ]+|――`,
  'gu',
);

/** The places where Japanese text may break: between any two characters, but for the rules above. */
function splitJapanese(text: string): string[] {
  const held = new Set<number>();
  for (const { index, 0: match } of text.matchAll(UNBROKEN)) {
    for (let at = index + 1; at < index + match.length; at += 1) held.add(at);
  }
  const words: string[] = [];
  let word = '';
  let last = '';
  let at = 0;
  for (const next of text) {
    const isOffered = last === ' ' || JAPANESE.test(last) || JAPANESE.test(next);
    const isBarred = next === ' ' || held.has(at) || NEVER_STARTS.test(next) || NEVER_ENDS.test(word.replace(/ $/, ''));
    if (word !== '' && (last === '\n' || next === '\n' || (isOffered && !isBarred))) {
      words.push(word);
      word = '';
    }
    word += next;
    last = next;
    at += next.length;
  }
  return [...words, word];
}

const HANGUL = /\p{Script=Hangul}/u;
const KANA = /[ぁ-ゖァ-ヺｦ-ﾝ]/;
const CLOSING = String.raw`[\p{Pe}\p{Pf}.,:;!?…·%‰、。，．：；！？％]`;
const OPENING = String.raw`[\p{Ps}\p{Pi}₩￦※§]`;
const PARTICLE = String.raw`(?:[은는을를의와과가에]|에서|으?로|부터|까지|입니다)(?![가-힣])`;
/** A space is no break after an opening mark, before a closing one or a stray particle, or within "2026. 3. 1.". */
const KOREAN_BREAKS = new RegExp(
  String.raw`(?<=\n)|(?=\n)|(?<= )(?<!${OPENING} +)(?! |${CLOSING}(?!\d))(?!(?<=[^가-힣 ] )${PARTICLE})(?!(?<=\d{4}\. )\d\d?\. \d|(?<=\d{4}\. \d\d?\. )\d\d?\.)`,
  'u',
);
const KOREAN_PIECES = new RegExp(
  String.raw`${OPENING}*(?:[A-Za-z\d]+(?:[.,]\d+)*|.)\p{M}*${CLOSING}*(?:(?<![가-힣])${PARTICLE}${CLOSING}*)?`,
  'gsu',
);

/** Where a word that is wider than the line breaks first. Korean keeps its marks and particles; the rest has no rule. */
export function splitLongWord(word: string): string[] {
  return HANGUL.test(word) ? (word.match(KOREAN_PIECES) ?? []) : [word];
}

/** The pieces of clean text that a line holds whole. Each keeps the space after it, and "\n" stands alone. */
export function splitAtBreaks(text: string): string[] {
  if (HANGUL.test(text) && !KANA.test(text)) return text.split(KOREAN_BREAKS);
  return JAPANESE.test(text) ? splitJapanese(text) : text.split(AT_SPACES);
}
