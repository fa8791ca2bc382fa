import type { Message, Param } from '../../../core/base/messages.ts';
import { model } from '../../../core/product.ts';
import { answerOf, itemGroups, noteOf } from '../../../core/review/checklist.ts';
import { labelAnchor } from '../../../core/review/describe-change.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Target } from '../../../core/review/project.ts';
import type { Outcome } from '../../../core/review/result.ts';
import type { SeenItem, VisitContents } from '../../../core/review/visits/contents.ts';
import { visitTexts as texts } from '../../../core/review/visits/texts.ts';
import { describeTest, leaksToCorrect, markItem, markTest } from '../../../core/review/visits/wording.ts';

export interface RecordRow {
  target: Target;
  text: Param;
  details: readonly (Param | undefined)[];
  figure?: Param;
  mark?: { outcome: Outcome; word: Message };
}

function itemRow(seen: SeenItem): RecordRow {
  const { anchor, item, group, note } = seen;
  return {
    target: anchor,
    text: item.text,
    details: [texts.say('itemOf', { group, number: item.number }), note],
    mark: markItem(seen),
  };
}

export function recordRows(contents: VisitContents) {
  const { items, findings, tests, measured } = contents;
  const leakRows = leaksToCorrect(contents).map(({ anchor, title, text }): RecordRow => ({
    target: anchor,
    text: title,
    details: [text],
    mark: { outcome: 'fail', word: texts.say('test.missed') },
  }));
  const findingRows = findings.map(({ anchor, number, title, about, blocking }): RecordRow => ({
    target: anchor,
    text: title,
    details: [about, blocking ? texts.say('blocking') : undefined],
    mark: { outcome: 'fail', word: texts.say('finding', { number }) },
  }));
  return {
    toCorrect: [...items.filter(({ state }) => state === 'must-correct').map(itemRow), ...leakRows, ...findingRows],
    tests: tests.map((one): RecordRow => ({
      target: one.anchor,
      text: one.label,
      details: describeTest(one),
      mark: markTest(one),
    })),
    measured: measured.map(({ anchor, label, value }): RecordRow => ({
      target: anchor,
      text: label,
      details: [],
      figure: value,
    })),
    seen: items.filter(({ state }) => state !== 'must-correct').map(itemRow),
  };
}

/** What an earlier day left to be corrected, and this visit has not looked at yet. */
export function recheckRows({ checklists, facts }: Evaluation, { items }: VisitContents): RecordRow[] {
  const groups = checklists.flatMap(({ checklist, mustCorrect }) =>
    mustCorrect > 0 ? itemGroups(checklist, facts) : [],
  );
  return groups.flatMap(({ holder, items: own }) =>
    own
      .filter((item) => answerOf(holder, item)?.state === 'must-correct')
      .filter((item) => !items.some((seen) => seen.item === item && seen.anchor.thingId === holder.id && seen.state))
      .map((item) => {
        const target = { thingId: holder.id, key: item.answerKey };
        return { target, text: item.text, details: [labelAnchor(model, facts.project, target), noteOf(holder, item)] };
      }),
  );
}
