import { sourceKey } from '../../../core/review/fields.ts';
import { describeDeclared, type Beside, type Declared } from '../../../core/review/glazings/declared.ts';
import { glazingDeclared } from '../../../core/review/glazings/fields.ts';
import { declaredTexts as texts } from '../../../core/review/glazings/texts.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { Block } from '../kit/box.ts';
import { spaced, stack } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { labelled, paragraph } from '../kit/text.ts';
import { SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { title } from './assemblies-results.ts';

const NONE = { number: '–', unit: '' };

/** Each declared value beside ours, or with the reason why it is not. */
export function declaredBlock(
  pairs: readonly { row: Thing; declared: Declared; beside: Beside }[],
  words: Wording,
): Block | undefined {
  if (pairs.length === 0) return undefined;
  const { list, fields, valueField } = glazingDeclared;
  const heads = [fields.figure.label, list.one, texts.say('ours'), texts.say('difference')];
  const rows = pairs.map(({ row, declared, beside }) => {
    const source = row.values[sourceKey(valueField(row))] as string | undefined;
    const figures = [
      declared.value,
      ...(beside.isComparable ? [beside.ours, beside.difference] : [undefined, undefined]),
    ];
    const remarks = [
      beside.isComparable
        ? beside.remark && paragraph(words.text(beside.remark), TYPE.small)
        : labelled(words.label(texts.say('notCompared')), words.text(beside.reason), TYPE.small),
      source === undefined ? undefined : paragraph(source, TYPE.small),
    ].filter((one) => one !== undefined);
    return {
      cells: [words.text(describeDeclared(declared)), ...figures.map((one) => (one ? words.cell(one) : NONE))],
      detail: remarks.length > 0 ? { from: 0, block: stack(remarks) } : undefined,
    };
  });
  const columns = heads.map((head, at) => ({ title: words.text(head), share: at === 0 ? 1 : undefined }));
  return spaced(SPACE.s, [title(words.text(list.title)), table(columns, rows)]);
}
