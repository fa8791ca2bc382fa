import type { Message, Params } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { baseTexts, verbatim } from '../../base/texts.ts';
import type { HourlyInput } from './input.ts';
import { hourlyMethodTexts as texts } from './texts.ts';
import { dateOfHour } from './weather.ts';

const KINDS = { rooms: 'room', surfaces: 'surface', windows: 'window', airFlows: 'airFlow' } as const;

export type Path = readonly [list: keyof typeof KINDS, index: number, ...within: (string | number)[]];

export const when = (hourOfYear: number): Message => texts.say('when', dateOfHour(hourOfYear));

/** A job keeps only a refusal's words, so they name the part too. */
export function refuse(input: HourlyInput, path: Path, key: Parameters<typeof texts.say>[0], params?: Params): never {
  const [list, index] = path;
  const name = input[list]?.[index]?.name;
  const place = name ? verbatim(name) : texts.say(KINDS[list], { number: index + 1 });
  throw new Refusal(baseTexts.say('at', { place, problem: texts.say(key, params) }), { path });
}
