// The figures that the screen and the annex both show.

import type { Message, Param } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Extreme, WasteHeat } from '../../../physics/hourly/result.ts';
import { hourLabel } from './calendar.ts';
import { roomsOf, timeAbove, zonesOf, type NamedRun } from './run.ts';
import { hourlyResultTexts as texts } from './texts.ts';

export interface Figure {
  value: Param;
  /** Stands under the value. */
  note?: Param;
  /** When it occurs. */
  hour?: number;
}

export interface ResultTable {
  title: Message;
  help?: Message | undefined;
  /** The first stands above the rows' names. */
  heads: Param[];
  rows: { name: Param; figures: (Figure | undefined)[] }[];
}

export const WASTE_PARTS = ['fromGains', 'throughEnvelope', 'fromPlant', 'direct'] as const;

const heat = (kWh: number): Figure => ({ value: quantity(kWh, 'kWh-heat') });
const at = ({ value, hour }: Extreme, unit: 'W' | 'celsius', locale: string): Figure => ({
  value: quantity(value, unit),
  note: hourLabel(locale, hour),
  hour,
});
const ifSeveral = (run: NamedRun, help: Message) => (run.result.rooms.length > 1 ? help : undefined);

function loadTable(run: NamedRun, locale: string): ResultTable {
  const peak = (extreme: Extreme) => (extreme.value > 0 ? at(extreme, 'W', locale) : undefined);
  return {
    title: texts.say('loads'),
    help: ifSeveral(run, texts.say('loads.help')),
    heads: (['room', 'heating', 'peakHeating', 'cooling', 'peakCooling'] as const).map((key) => texts.say(key)),
    rows: zonesOf(run).map(({ name, summary }) => ({
      name,
      figures: [
        heat(summary.heatingKWh),
        peak(summary.peakHeatingW),
        heat(summary.coolingKWh),
        peak(summary.peakCoolingW),
      ],
    })),
  };
}

function temperatureTable(run: NamedRun, locale: string): ResultTable {
  const thresholds = run.thresholdC === undefined ? [] : [run.thresholdC];
  const above = (airC: Float64Array, thresholdC: number): Figure => {
    const { hours, percent } = timeAbove(airC, thresholdC);
    return { value: quantity(hours, 'hours'), note: texts.say('ofYear', { share: quantity(percent, 'percent') }) };
  };
  return {
    title: texts.say('temperatures'),
    help: ifSeveral(run, texts.say('temperatures.help')),
    heads: [
      ...(['room', 'lowest', 'mean', 'highest'] as const).map((key) => texts.say(key)),
      ...thresholds.map((one) => texts.say('above', { threshold: quantity(one, 'celsius') })),
    ],
    rows: zonesOf(run).map(({ name, summary, airC }) => ({
      name,
      figures: [
        at(summary.lowestC, 'celsius', locale),
        { value: quantity(summary.meanC, 'celsius') },
        at(summary.highestC, 'celsius', locale),
        ...thresholds.map((one) => above(airC, one)),
      ],
    })),
  };
}

function wasteTable(waste: WasteHeat, locale: string): ResultTable {
  const row = (name: Message, kWh: number, valuesW: Float64Array, negative?: Figure) => {
    const extreme = (value: number) => at({ value, hour: valuesW.indexOf(value) }, 'W', locale);
    const [lowest, highest] = [valuesW.reduce((a, b) => Math.min(a, b)), valuesW.reduce((a, b) => Math.max(a, b))];
    const extremes = [lowest, highest].map((one) => (lowest < highest ? extreme(one) : { value: quantity(one, 'W') }));
    return { name, figures: [heat(kWh), ...extremes, negative] };
  };
  return {
    title: texts.say('waste'),
    help: texts.say('waste.help'),
    heads: (['waste.part', 'year', 'lowest', 'highest', 'waste.negative'] as const).map((key) => texts.say(key)),
    rows: [
      ...WASTE_PARTS.map((part) => row(texts.say(`waste.${part}`), waste.summary[`${part}KWh`], waste[`${part}W`])),
      row(texts.say('waste'), waste.summary.totalKWh, waste.totalW, {
        value: quantity(waste.summary.negativeHours, 'hours'),
      }),
      row(texts.say('waste.energyUse'), waste.summary.energyUseKWh, waste.energyUseW),
    ],
  };
}

export function resultTables(run: NamedRun, locale: string): ResultTable[] {
  const { wasteHeat } = run.result;
  return [temperatureTable(run, locale), loadTable(run, locale), ...(wasteHeat ? [wasteTable(wasteHeat, locale)] : [])];
}

export const unmetWarnings = (run: NamedRun): Message[] =>
  roomsOf(run)
    .filter(({ summary }) => summary.unmetHours > 0)
    .map(({ name, summary }) => texts.say('unmet', { room: name, hours: quantity(summary.unmetHours, 'hours') }));
