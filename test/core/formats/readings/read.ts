import { createTranslator } from '../../../../core/base/translator.ts';
import { readReadings } from '../../../../core/formats/readings/read.ts';
import { formatTexts } from '../../../../core/formats/texts.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';

export const { text: say } = createTranslator([...CORE_TEXTS, formatTexts]);

export function read(input: string | Uint8Array, answers = {}, name = 'readings') {
  return readReadings(typeof input === 'string' ? { text: input } : { name, bytes: input }, answers);
}

export const shown = (value) => value && `${value.decimal} ${value.unit}`;

/** Each series as "dep: -50/1174.6 -40/1010". */
export function brief({ test, questions }) {
  if (!test) return questions.map(({ text }) => say(text));
  return test.series.map(({ direction, points }) => {
    const pairs = points.map(
      ({ buildingPa, flow, fanPa, ring = '' }) => `${buildingPa.decimal}/${(flow ?? fanPa).decimal}${ring}`,
    );
    return `${direction.slice(0, 3)}: ${pairs.join(' ')}`;
  });
}

export const refusalOf = (...given: Parameters<typeof read>) =>
  read(...given).then(
    () => 'not refused',
    ({ reason, details }) => [reason, ...details].map(say).join(' '),
  );
