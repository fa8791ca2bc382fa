import type { Message, Param } from '../../../core/base/messages.ts';
import { model } from '../../../core/product.ts';
import { itemGroups, noteOf } from '../../../core/review/checklist.ts';
import { labelAnchor } from '../../../core/review/describe-change.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { assessItem } from '../../../core/review/item-state.ts';
import { labelItem } from '../../../core/review/items/boxes.ts';
import { describeReason } from '../../../core/review/items/explain.ts';
import { listChecklists } from '../../../core/review/items/listing.ts';
import type { Project, Target } from '../../../core/review/project.ts';
import type { Outcome } from '../../../core/review/result.ts';
import { targetId } from '../../../core/review/trace.ts';
import type { VisitContents } from '../../../core/review/visits/contents.ts';
import { visitTexts as texts } from '../../../core/review/visits/texts.ts';
import {
  describeTest,
  joinAlike,
  leaksToCorrect,
  markItem,
  markTest,
  type SeenAlike,
} from '../../../core/review/visits/wording.ts';

export interface RecordRow {
  target: Target;
  text: Param;
  details: readonly (Param | undefined)[];
  figure?: Param;
  mark?: { outcome: Outcome; word: Message };
}

const MOST_REMARKS = 3;

function itemRow({ first, names, remarks }: SeenAlike): RecordRow {
  const { anchor, item, checklist } = first;
  const said = remarks.length > MOST_REMARKS ? [] : remarks.flatMap((one) => [...one.names, ...one.parts]);
  return {
    target: anchor,
    text: item.text,
    details: [labelItem(checklist, item), ...names, ...said],
    mark: markItem(first),
  };
}

export function recordRows(project: Project, contents: VisitContents) {
  const { findings, tests, measured } = contents;
  const items = joinAlike(project, contents.items);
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
    toCorrect: [
      ...items.filter(({ first }) => first.state === 'must-correct').map(itemRow),
      ...leakRows,
      ...findingRows,
    ],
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
    seen: items.filter(({ first }) => first.state !== 'must-correct').map(itemRow),
  };
}

/** What an earlier day left to be corrected, and this visit has not looked at yet. */
export function recheckRows(evaluation: Evaluation, { items }: VisitContents): RecordRow[] {
  const { facts } = evaluation;
  const groups = listChecklists(evaluation).flatMap(({ checklist, mustCorrect }) =>
    mustCorrect > 0 ? itemGroups(checklist, facts) : [],
  );
  const seen = new Set(items.filter(({ state }) => state).map(({ anchor }) => targetId(anchor)));
  return groups.flatMap((group) =>
    group.items.flatMap((item) => {
      const target = { thingId: group.holder.id, key: item.answerKey };
      const assessment = assessItem(group, item);
      if (assessment.state !== 'must-correct' || seen.has(targetId(target))) return [];
      const details = [
        labelAnchor(model, facts.project, target),
        describeReason(assessment),
        noteOf(group.holder, item),
      ];
      return { target, text: item.text, details };
    }),
  );
}
