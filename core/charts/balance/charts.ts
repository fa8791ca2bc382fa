import type { Translator } from '../../base/translator.ts';
import { convert, unitIn } from '../../base/units.ts';
import type { BalanceResult } from '../../physics/balance/result.ts';
import type { TermRow } from '../../review/balances/compare.ts';
import type { SeasonId } from '../../review/balances/terms.ts';
import type { Bar, BarChart, Segment } from '../../base/plotting/bars.ts';
import { balanceChartTexts as texts } from './texts.ts';

const COLOURS = {
  transmission: '#6b7a8f',
  usefulTransmission: '#6b7a8f',
  ventilation: '#5fb3b3',
  usefulVentilation: '#5fb3b3',
  solar: '#e8b931',
  usefulSolar: '#e8b931',
  internal: '#a079cf',
  usefulInternal: '#a079cf',
  heat: '#cf4f3e',
  sensible: '#3470c4',
  latent: '#9cc3ee',
};

type Name = keyof typeof COLOURS;
/** A segment, and the terms whose product it is. */
type Stack = readonly (readonly [Name, ...terms: string[]])[];

/** Each season's two sides balance, once utilisation has been applied to one of them. */
const STACKS: Record<SeasonId, readonly (readonly ['losses' | 'gains', Stack])[]> = {
  heating: [
    [
      'losses',
      [
        ['transmission', 'heating.transmission'],
        ['ventilation', 'heating.ventilation'],
      ],
    ],
    [
      'gains',
      [
        ['usefulSolar', 'heating.solar', 'heating.utilisation'],
        ['usefulInternal', 'heating.internal', 'heating.utilisation'],
        ['heat', 'heatingDemand'],
      ],
    ],
  ],
  cooling: [
    [
      'gains',
      [
        ['solar', 'cooling.solar'],
        ['internal', 'cooling.internal'],
      ],
    ],
    [
      'losses',
      [
        ['usefulTransmission', 'cooling.transmission', 'cooling.utilisation'],
        ['usefulVentilation', 'cooling.ventilation', 'cooling.utilisation'],
        ['sensible', 'cooling.sensible'],
      ],
    ],
  ],
};

function segmentOf(name: Name, kwh: number, words: Translator): Segment {
  const value = convert(kwh, 'kWh-heat', unitIn(words.units, 'kWh-heat'));
  return { label: words.text(texts.say(name)), colour: COLOURS[name], value };
}

/** Ours beside the applicant's. A bar of theirs is drawn only once all its terms are known. */
export function seasonChart(rows: readonly TermRow[], season: SeasonId, words: Translator): BarChart {
  function bar(stack: Stack, whose: 'ours' | 'theirs'): Bar {
    const factor = (id: string) => {
      const row = rows.find(({ term }) => term.id === id);
      return (row?.[whose] ?? NaN) / (row?.term.unit === 'percent' ? 100 : 1);
    };
    const segments = stack.map(([name, ...ids]) =>
      segmentOf(
        name,
        ids.map(factor).reduce((a, b) => a * b),
        words,
      ),
    );
    const isKnown = segments.every(({ value }) => Number.isFinite(value));
    return { label: words.text(texts.say(whose)), segments: isKnown ? segments : undefined };
  }
  return {
    title: words.text(texts.say(season)),
    unit: words.unit('kWh-heat/yr'),
    showsTotals: true,
    groups: STACKS[season].map(([side, stack]) => ({
      label: words.text(texts.say(side)),
      bars: [bar(stack, 'ours'), bar(stack, 'theirs')],
    })),
  };
}

export function monthlyChart({ heating, cooling }: BalanceResult, words: Translator): BarChart {
  const names = new Intl.DateTimeFormat(words.locale, { month: 'short', timeZone: 'UTC' });
  const bars = heating.months.map(({ demandKwh }, month): Bar => {
    const latent = cooling.latentMonthsKwh?.[month];
    return {
      label: names.format(Date.UTC(2001, month)),
      segments: [
        segmentOf('heat', demandKwh, words),
        segmentOf('sensible', cooling.months[month]?.demandKwh ?? 0, words),
        ...(latent === undefined ? [] : [segmentOf('latent', latent, words)]),
      ],
    };
  });
  return { title: words.text(texts.say('monthly')), unit: words.unit('kWh-heat'), groups: [{ bars }] };
}
