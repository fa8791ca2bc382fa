import type { Param } from '../../base/messages.ts';
import type { Translator } from '../../base/translator.ts';
import { roomsOf, type NamedRun } from '../../review/hourly/results/run.ts';
import { WASTE_PARTS } from '../../review/hourly/results/tables.ts';
import { hourlyResultTexts as texts } from '../../review/hourly/results/texts.ts';
import type { HourlyLine, HourlyPlot } from './plot.ts';

// Mid tones, which show on a light and on a dark ground.
const [GREY, RED, BLUE, PURPLE] = ['#8d98a5', '#d9532c', '#2f7fd1', '#9a5fd0'];
const [TEAL, AMBER, PINK, OLIVE] = ['#12968a', '#c98a00', '#d6529a', '#6f9a1f'];
const COLOURS = [
  TEAL,
  AMBER,
  PURPLE,
  PINK,
  BLUE,
  OLIVE,
  RED,
  '#9c6b4a',
  '#3fb6d8',
  '#5d63d6',
  '#4cbf73',
  '#f08f7a',
  '#b8ad3a',
];
const colourAt = (index: number) => COLOURS[index % COLOURS.length] ?? GREY;

const lineOf = (words: Translator, name: Param, colour: string, values: Float64Array): HourlyLine => ({
  label: words.text(name),
  colour,
  values,
});

/** Of one room, or of all. */
export function temperaturePlot(run: NamedRun, words: Translator, room?: number): HourlyPlot {
  const rooms = roomsOf(run).map(({ name, airC }, at) => lineOf(words, name, colourAt(at), airC));
  return {
    title: words.text(texts.say('temperatures')),
    unit: 'celsius',
    level: run.thresholdC,
    lines: [
      lineOf(words, texts.say('outdoors'), GREY, run.result.outdoorC),
      ...rooms.filter((_, at) => room === undefined || at === room),
    ],
  };
}

/** Of one room, or of the whole building. */
export function loadPlot({ result }: NamedRun, words: Translator, room?: number): HourlyPlot {
  const { heatingW, coolingW } = (room === undefined ? undefined : result.rooms[room]) ?? result.building;
  return {
    title: words.text(texts.say('loads')),
    unit: 'W',
    lines: [lineOf(words, texts.say('heating'), RED, heatingW), lineOf(words, texts.say('cooling'), BLUE, coolingW)],
  };
}

/** The curve beside the energy use, then its parts. Nothing where it was not calculated. */
export function wastePlots({ result: { wasteHeat } }: NamedRun, words: Translator): HourlyPlot[] {
  if (!wasteHeat) return [];
  const curve = [
    lineOf(words, texts.say('waste.energyUse'), GREY, wasteHeat.energyUseW),
    lineOf(words, texts.say('waste'), RED, wasteHeat.totalW),
  ];
  const parts = WASTE_PARTS.map((part, at) =>
    lineOf(words, texts.say(`waste.${part}`), colourAt(at), wasteHeat[`${part}W`]),
  );
  return [
    { title: words.text(texts.say('waste')), unit: 'W', level: 0, lines: curve },
    { title: words.text(texts.say('waste.parts')), unit: 'W', level: 0, lines: parts },
  ];
}
