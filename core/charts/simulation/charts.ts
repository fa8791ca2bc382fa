import type { Message } from '../../base/messages.ts';
import type { Translator } from '../../base/translator.ts';
import { convert, unitIn, type Unit } from '../../base/units.ts';
import { fromOrigin } from '../../physics/hygrothermal/material.ts';
import { DAYS_IN_YEAR } from '../../physics/hygrothermal/ranges.ts';
import { HOURS_IN_YEAR, hoursOf } from '../../physics/hygrothermal/series.ts';
import { profileOn } from '../../physics/hygrothermal/summary.ts';
import { isSolid, type Curve, type Series } from '../../physics/hygrothermal/types.ts';
import type { Run } from '../../review/simulations/assess.ts';
import type { CurveTable } from '../../review/simulations/curves.ts';
import type { Plot } from './plot.ts';
import { simulationChartTexts as texts } from './texts.ts';

/** Mid-tones, which show on paper and in both themes. */
const LAYER_COLOURS = ['#2b8a94', '#d9730d', '#8468d6', '#4c9a3f', '#d1497b', '#3f7fdb', '#a38a12', '#8a8f98'];

const HISTORIES = { waterKgM2: 'kg/m2', rh: 'percent', content: 'kg/kg' } as const;
const PROFILES = { temperatureC: 'celsius', rh: 'percent', waterKgM3: 'kg-water/m3' } as const;

/** An axis in the reader's units. */
function axis(name: Message, unit: Unit, translator: Translator) {
  const symbol = translator.unit(unit);
  const shown = unitIn(translator.units, unit);
  return {
    title: translator.text(symbol ? texts.say('axis', { name, unit: symbol }) : name),
    show: (value: number) => convert(value, unit, shown),
  };
}

const overYears = (daily: Float64Array) => Array.from(daily, (value, day) => [day / DAYS_IN_YEAR, value] as const);
const timeAxis = ({ result }: Run, translator: Translator, day?: number) => ({
  across: translator.text(texts.say('years')),
  end: result.days / DAYS_IN_YEAR,
  cursor: day === undefined ? undefined : day / DAYS_IN_YEAR,
});

export function totalPlot(run: Run, translator: Translator, day?: number): Plot {
  const up = axis(texts.say('total'), 'kg/m2', translator).title;
  return { ...timeAxis(run, translator, day), up, lines: [{ points: overYears(run.result.waterKgM2) }] };
}

/** Of the layers that store water, or of one alone. */
export function historyPlot(
  run: Run,
  figure: keyof typeof HISTORIES,
  { names, only, day }: { names: readonly Message[]; only?: number; day?: number },
  translator: Translator,
): Plot {
  const lines = run.problem.layers.flatMap((layer, at) => {
    const history = run.result.layers[at];
    if (!history || !(only === undefined ? isSolid(layer) : only === at)) return [];
    const colour = LAYER_COLOURS[at % LAYER_COLOURS.length];
    return { points: overYears(history[figure]), label: translator.text(names[at] ?? at + 1), colour };
  });
  return { ...timeAxis(run, translator, day), up: axis(texts.say(figure), HISTORIES[figure], translator).title, lines };
}

export function profilePlot({ result }: Run, figure: keyof typeof PROFILES, day: number, translator: Translator): Plot {
  const across = axis(texts.say('depth'), 'mm', translator);
  const up = axis(texts.say(`profile.${figure}`), PROFILES[figure], translator);
  const profile = profileOn(result, day);
  const zones = [...Map.groupBy(profile, ({ layer }) => layer)].map(([layer, points]) => ({
    from: across.show(points[0]?.depthMm ?? 0),
    to: across.show(points.at(-1)?.depthMm ?? 0),
    label: String(layer + 1),
  }));
  const points = profile.map((point) => [across.show(point.depthMm), up.show(point[figure])] as const);
  return { across: across.title, up: up.title, end: zones.at(-1)?.to, zones, lines: [{ points }] };
}

export function seriesPlot(series: Series, figure: 'temperatureC' | 'rh', translator: Translator): Plot {
  const up = axis(texts.say(`profile.${figure}`), PROFILES[figure], translator);
  const points = hoursOf(series).map(
    (hour, at) => [(12 * hour) / HOURS_IN_YEAR, up.show(series[figure][at] ?? NaN)] as const,
  );
  return {
    across: translator.text(texts.say('months')),
    up: up.title,
    end: 12,
    lines: [{ points, marked: points.length <= 12 }],
  };
}

export function curvePlot(table: CurveTable, curve: Curve, translator: Translator): Plot {
  const across = axis(table.across.label, table.across.unit, translator);
  if (table.up.type === 'text') {
    const points = curve.flatMap(([at, value]) =>
      value > 0 && value < Infinity ? [[at, Math.log10(value)] as const] : [],
    );
    const up = translator.text(texts.say(table.name === 'liquidConductivity' ? table.name : 'liquidDiffusivity'));
    return { across: across.title, up, isLogarithmic: true, lines: [{ points, marked: true }] };
  }
  const up = axis(table.up.label, table.up.unit, translator);
  const points = (table.name === 'sorption' ? fromOrigin(curve) : curve).map(
    ([at, value]) => [at, up.show(value)] as const,
  );
  const end = table.across.unit === 'percent' ? 100 : undefined;
  return { across: across.title, up: up.title, end, lines: [{ points, marked: true }] };
}
