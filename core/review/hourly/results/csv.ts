import type { Param } from '../../../base/messages.ts';
import type { Translator } from '../../../base/translator.ts';
import { convert, unitIn } from '../../../base/units.ts';
import { dateOfHour } from '../../../physics/hourly/weather.ts';
import { zonesOf, type NamedRun } from './run.ts';
import { WASTE_PARTS } from './tables.ts';
import { hourlyResultTexts as texts } from './texts.ts';

/** Without it, Excel reads UTF-8 as a local code page. */
const BYTE_ORDER_MARK = '\ufeff';
const DECIMALS = { celsius: 3, W: 2 };

interface Column {
  name: Param;
  zone?: Param;
  unit: keyof typeof DECIMALS;
  values: Float64Array;
}

function columnsOf(run: NamedRun): Column[] {
  const { outdoorC, wasteHeat } = run.result;
  const power = (name: Param, values: Float64Array): Column => ({ name, unit: 'W', values });
  return [
    { name: texts.say('temperatures'), zone: texts.say('outdoors'), unit: 'celsius', values: outdoorC },
    ...zonesOf(run).flatMap(({ name: zone, ...series }): Column[] => [
      { name: texts.say('temperatures'), zone, unit: 'celsius', values: series.airC },
      { ...power(texts.say('heating'), series.heatingW), zone },
      { ...power(texts.say('cooling'), series.coolingW), zone },
      { ...power(texts.say('gains'), series.gainsW), zone },
      { ...power(texts.say('sun'), series.transmittedSunW), zone },
    ]),
    ...(wasteHeat
      ? [
          ...WASTE_PARTS.map((part) => ({
            ...power(texts.say('waste'), wasteHeat[`${part}W`]),
            zone: texts.say(`waste.${part}`),
          })),
          power(texts.say('waste'), wasteHeat.totalW),
          power(texts.say('waste.energyUse'), wasteHeat.energyUseW),
        ]
      : []),
  ];
}

/**
 * A room's name never begins a cell, so no spreadsheet takes it for a formula. One that splits the line at another
 * separator ignores the quotes, so a sign after any separator is set off by an apostrophe.
 */
function textCell(text: string): string {
  const line = text.toWellFormed().replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
  return `"${line.replace(/([,;][\s"]*)(?=[=+\-@＝＋－＠])/g, "$1'").replaceAll('"', '""')}"`;
}

/** A row for each hour, in the reader's units. A language with a decimal comma gets semicolons, as its spreadsheets expect. */
export function hourlyCsv(run: NamedRun, words: Translator): string {
  const hasComma = (0.5).toLocaleString(words.locale).includes(',');
  const columns = columnsOf(run);
  const heads = [
    ...(['csv.hourOfYear', 'month', 'csv.day', 'csv.from'] as const).map((key) => words.text(texts.say(key))),
    ...columns.map(
      ({ name, zone, unit }) => `${words.text(name)}${zone ? `: ${words.text(zone)}` : ''} (${words.unit(unit)})`,
    ),
  ];
  const cells = columns.map(({ unit, values }) => {
    const shown = unitIn(words.units, unit);
    return Array.from(values, (value) => {
      const digits = String(Number(convert(value, unit, shown).toFixed(DECIMALS[unit])));
      return hasComma ? digits.replace('.', ',') : digits;
    });
  });
  const rows = Array.from({ length: run.result.hours }, (_, at) => {
    const { month, day, hour } = dateOfHour(at);
    return [at + 1, month, day, hour, ...cells.map((column) => column[at])];
  });
  return (
    BYTE_ORDER_MARK + [heads.map(textCell), ...rows].map((row) => `${row.join(hasComma ? ';' : ',')}\r\n`).join('')
  );
}
