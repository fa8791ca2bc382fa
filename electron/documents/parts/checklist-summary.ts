import type { ChecklistProgress } from '../../../core/review/blockers.ts';
import { answerOf, itemGroups } from '../../../core/review/checklist.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { itemsOf, nameState, STATE_OUTCOMES } from '../../../core/review/items/boxes.ts';
import { describeEntry, describeVerdict, entriesOf } from '../../../core/review/items/explain.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Block } from '../kit/box.ts';
import { stack } from '../kit/layout.ts';
import { mark } from '../kit/mark.ts';
import { table, type Row } from '../kit/table.ts';
import { labelled, paragraph } from '../kit/text.ts';
import { TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { casesOf, closestVerdict } from './checklist-item.ts';

const EM_SPACE = '\u2003';

function checklistRow(progress: ChecklistProgress, facts: Facts, words: Wording): Row {
  const { checklist, total, settled, open, mustCorrect } = progress;
  const groups = itemGroups(checklist, facts);
  const binding = itemsOf(checklist)
    .filter(({ kind, advice }) => kind !== 'heading' && !advice)
    .map((item) => ({ item, cases: casesOf(item, groups) }));
  const all = binding.flatMap(({ item, cases }) =>
    cases.map(({ group: { holder }, state }) => ({ item, holder, state })),
  );
  const verified = all.filter(({ state }) => state === 'verified');
  const byColumn = Map.groupBy(verified, ({ holder, item, state }) =>
    words.text(nameState(checklist, holder, item, state)),
  );
  const hasColumns = Object.keys(checklist.columnLabels).length > 0;
  const names = [...new Set(all.flatMap(({ holder, item }) => answerOf(holder, item)?.by ?? []))];
  const remarks = [
    words.text(checklist.citation),
    ...(hasColumns ? [...byColumn].map(([column, own]) => `${words.label(column)} ${words.text(own.length)}`) : []),
    ...(names.length > 0 ? [words.say('annex.attestedBy', { names })] : []),
  ];
  const judged = binding.map(({ item, cases }) => {
    const standing = cases.filter(({ state }) => state !== 'not-applicable');
    const closest = closestVerdict(standing);
    const verdict = (closest?.comparison ?? closest?.outcome === 'fail') && describeVerdict(closest);
    const group = standing.find((one) => one.verdict === closest)?.group;
    if (!verdict || !group) return undefined;
    const figures = [...entriesOf(group.facts, item).map(describeEntry), verdict]
      .map((part) => words.text(part))
      .join(' · ');
    const label = words.say('checklist.item', { number: item.number || item.text, count: standing.length });
    return labelled(words.label(label), figures, TYPE.small);
  });
  const state = mustCorrect > 0 ? 'must-correct' : 'open';
  const completion =
    settled === total
      ? mark('pass', words.say('checklist.complete'))
      : mark(STATE_OUTCOMES[state], words.text(reviewTexts.say(`state.${state}`)));
  const counts = [total, verified.length, settled - verified.length, open + mustCorrect].map((count) =>
    words.cell(count),
  );
  const block = stack([paragraph(remarks.join(EM_SPACE), TYPE.small), ...judged]);
  return { cells: [words.text(checklist.title), ...counts, completion], detail: { from: 0, block } };
}

/** A row for each checklist that binds: its counts, who verified how much, and the figures that it judged. */
export function checklistSummary({ checklists, facts }: Evaluation, words: Wording): Block {
  const columns = [
    { title: words.say('column.checklist'), share: 1 },
    { title: words.say('column.items') },
    { title: words.text(reviewTexts.say('state.verified')) },
    { title: words.text(reviewTexts.say('state.not-applicable')) },
    { title: words.say('column.unsettled') },
    { title: words.say('column.state') },
  ];
  return table(
    columns,
    checklists.map((progress) => checklistRow(progress, facts, words)),
  );
}
