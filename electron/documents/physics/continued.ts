import type { Message } from '../../../core/base/messages.ts';
import { assemblyReportTexts as texts } from '../../../core/review/assemblies/report.texts.ts';
import { stackBoxes, type Block, type Box } from '../kit/box.ts';
import { gap, stack } from '../kit/layout.ts';
import { paragraph } from '../kit/text.ts';
import { muted, SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

/** Repeats a name at the top of each further page that a block runs on to. */
export function continued(name: Message, block: Block, words: Wording): Block {
  const reminder = paragraph(words.text(texts.say('continued', { name })), muted(TYPE.body), { mostLines: 1 });
  const line = stack([reminder, gap(SPACE.m)]);
  return (width) => {
    const head = line(width);
    const carry = (body: Box, above: Box[]): Box => ({
      ...stackBoxes([...above, body]),
      split(room, must) {
        const parts = body.split?.(room - stackBoxes(above).height, must);
        return parts && [stackBoxes([...above, parts[0]]), carry(parts[1], [head])];
      },
    });
    return carry(block(width), []);
  };
}
