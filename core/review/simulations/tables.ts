// The figures that the screen and the annex both show.

import type { Message, Param } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { DAYS_IN_YEAR } from '../../physics/hygrothermal/ranges.ts';
import { daysBefore } from '../../physics/hygrothermal/series.ts';
import { isSolid, type Series } from '../../physics/hygrothermal/types.ts';
import { assemblyLayers } from '../assemblies/fields.ts';
import { monthName } from '../assemblies/problems.ts';
import { Facts } from '../facts.ts';
import type { Field } from '../fields.ts';
import { labelThing, within } from '../lists.ts';
import type { Project, Thing } from '../project.ts';
import type { Run, SimulationAssessment } from './assess.ts';
import { moistLayer, simulation } from './fields.ts';
import { simulationTexts as texts } from './texts.ts';

/** A place for a figure of the applicant's. */
export interface Submitted {
  thing: Thing;
  field: Field;
  /** For those who cannot see its row and column. */
  label: Message;
}

export type FigureCell = Param | Submitted | undefined;
export const isSubmitted = (cell: FigureCell): cell is Submitted => typeof cell === 'object' && 'field' in cell;

/** A row's first cell names it. */
export interface FigureGrid {
  title: Message;
  help?: Message;
  heads: Message[];
  rows: FigureCell[][];
}

type Head =
  'figure' | 'ours' | 'submitted' | 'year' | 'water' | 'change' | 'layer' | 'humidity' | 'content' | 'endWater';
const heads = (...names: Head[]) => names.map((name) => texts.say(`head.${name}`));
const water = (kgM2: number | undefined) => (kgM2 === undefined ? undefined : quantity(kgM2, 'kg/m2', 3));
const percent = (value: number | undefined, digits = 2) =>
  value === undefined ? undefined : quantity(value, 'percent', digits);

/** The day that ends this many days into the run. Years count from the start. */
export function dateOf(startMonth: number, day: number): Message {
  if (day === 0) return texts.say('row.start');
  const ofYear = (daysBefore(startMonth) + day - 1) % DAYS_IN_YEAR;
  let month = 12;
  while (daysBefore(month) > ofYear) month -= 1;
  const year = Math.ceil(day / DAYS_IN_YEAR);
  return texts.say('date', { day: ofYear - daysBefore(month) + 1, month: monthName(month), year });
}

export function describeSeries(source: Param, { temperatureC, rh }: Series): Message {
  const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const means = { temperature: quantity(mean(temperatureC), 'celsius'), humidity: quantity(mean(rh), 'percent', 0) };
  return texts.say('report.series', { source, count: rh.length, ...means });
}

export function describeGrid({ result: { nodes, steps, waterBalanceKgM2 } }: Run): Message {
  const gap = quantity(1000 * Math.abs(waterBalanceKgM2.entered - waterBalanceKgM2.stored), 'g/m2', 3);
  return texts.say('report.grid', { nodes, steps, gap });
}

/** Numbered as the charts number them. */
export function layerNames(project: Project, layers: readonly Thing[]): Message[] {
  return layers.map((one, at) =>
    texts.say('row.numbered', { number: at + 1, name: labelThing(project, assemblyLayers, one) }),
  );
}

/** Without a run, only the first two, for the submitted figures. */
export function resultGrids(project: Project, thing: Thing, { layers, run }: SimulationAssessment): FigureGrid[] {
  const summary = run?.summary;
  const names = layerNames(project, layers);
  const ofWhole = (field: Field, ours: Param | undefined) => [
    field.label,
    ours,
    { thing, field, label: texts.say('submitted.of', { what: field.label }) },
  ];
  const peaksOf = (at: number, which: 'peaks' | 'lastYearPeaks'): [Param?, Param?] => {
    const peaks = summary?.layers[at]?.[which];
    const posed = run?.problem.layers[at];
    return [
      percent(peaks?.rh.value, 1),
      peaks && posed && isSolid(posed) ? quantity(peaks.content.value, 'kg/kg') : undefined,
    ];
  };
  const beside: FigureGrid[] = [
    {
      title: texts.say('table.totals'),
      heads: heads('figure', 'ours', 'submitted'),
      rows: [
        ofWhole(simulation.submittedWater, water(summary?.peakKgM2.value)),
        ofWhole(simulation.submittedChange, percent(summary?.years.at(-1)?.changePercent)),
      ],
    },
    {
      title: texts.say('table.peaks'),
      help: texts.say('table.peaks.help'),
      heads: heads('layer', 'humidity', 'submitted', 'content', 'submitted'),
      rows: layers.map((one, at) => {
        const [humidity, content] = peaksOf(at, 'peaks');
        const typed = (field: Field) =>
          new Facts(project, undefined, one).shows(field)
            ? { thing: one, field, label: within(labelThing(project, assemblyLayers, one), field.label) }
            : undefined;
        return [names[at], humidity, typed(moistLayer.submittedHumidity), content, typed(moistLayer.submittedContent)];
      }),
    },
  ];
  if (!summary) return beside;
  return [
    ...beside,
    {
      title: texts.say('table.lastYear'),
      heads: heads('layer', 'humidity', 'content', 'endWater', 'change'),
      rows: summary.layers.map(({ years }, at) => {
        const [humidity, content] = peaksOf(at, 'lastYearPeaks');
        const end = content && years.at(-1);
        return [
          names[at],
          humidity,
          content,
          ...(end ? [water(end.waterKgM2), percent(end.changePercent)] : [undefined, undefined]),
        ];
      }),
    },
    {
      title: texts.say('table.years'),
      heads: heads('year', 'water', 'change'),
      rows: [
        [texts.say('row.start'), water(summary.startKgM2), undefined],
        ...summary.years.map(({ year, waterKgM2, changePercent }) => [
          String(year),
          water(waterKgM2),
          percent(changePercent),
        ]),
      ],
    },
  ];
}

/** The day of the last year on which the assembly holds most water. */
export function wettestDay({ result: { days, waterKgM2 } }: Run): number {
  const from = Math.max(0, days - DAYS_IN_YEAR + 1);
  const lastYear = waterKgM2.subarray(from);
  return from + lastYear.indexOf(Math.max(...lastYear));
}
