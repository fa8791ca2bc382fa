import type { Param } from '../../../core/base/messages.ts';
import { layer, assemblyLayers, layersOf } from '../../../core/review/assemblies/fields.ts';
import { LAYER_FORMS } from '../../../core/review/assemblies/forms.ts';
import { labelBridge, layerResistances, LAYER_SYMBOLS } from '../../../core/review/assemblies/layer-figures.ts';
import { assemblyReportTexts as texts } from '../../../core/review/assemblies/report.texts.ts';
import type { Table } from '../../../core/review/assemblies/tables.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Field } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { Block } from '../kit/box.ts';
import { table, type Column, type Row } from '../kit/table.ts';
import { paragraph } from '../kit/text.ts';
import { TYPE } from '../kit/theme.ts';
import { entryOf } from '../parts/inputs.ts';
import type { Wording } from '../wording.ts';

const NONE = '–';
const { thickness, conductivity, density, specificHeat, mu, sd, resistance } = layer;
const COLUMNS = [thickness, conductivity, density, specificHeat, mu, sd];
const BRIDGE_COLUMNS = [
  undefined,
  layer.bridgeConductivity,
  layer.bridgeDensity,
  layer.bridgeSpecificHeat,
  layer.bridgeMu,
  undefined,
];
/** In a column already, or plain from the section. */
const SHOWN: readonly (Field | undefined)[] = [
  ...COLUMNS,
  ...BRIDGE_COLUMNS,
  resistance,
  layer.name,
  layer.category,
  layer.bridged,
  layer.bridgeName,
  layer.bridgeShare,
  layer.bridgeCategory,
];

function columnOf({ label, unit }: Table['heads'][number], words: Wording): Column {
  const title = [words.text(label), unit && words.unit(unit)].filter(Boolean).join('\n');
  return { title, align: unit ? 'right' : 'left' };
}

function bare(value: Param | undefined, words: Wording, otherwise = NONE): string {
  const cell = value === undefined ? otherwise : words.cell(value);
  return typeof cell === 'string' ? cell : cell.number;
}

/** The first column takes the spare room, unless there may be none: then all keep their figures whole. */
export function tableBlock({ heads, rows }: Table, words: Wording, isTight = false): Block {
  return table(
    heads.map((one, index) => ({ ...columnOf(one, words), ...(index === 0 && !isTight && { share: 1 }) })),
    rows.map((row) => row.map((value) => bare(value, words))),
  );
}

export function typedEntries(fields: readonly Field[], facts: Facts, words: Wording) {
  return fields
    .filter((field) => facts.shows(field))
    .flatMap((field) => {
      const { label, value } = entryOf(field, facts, words);
      return value === undefined ? [] : { label: words.text(label), value: words.text(value) };
    });
}

function rowsOf(facts: Facts, assembly: Thing, thing: Thing, number: number, words: Wording): Row[] {
  const { project } = facts;
  const { counts, own, bridge } = layerResistances(project, assembly, thing);
  const figures = (fields: readonly (Field | undefined)[]) =>
    fields.map((field) =>
      bare(field && facts.shows(field) ? entryOf(field, facts, words).value : undefined, words, ''),
    );
  const detail = (fields: readonly Field[], first: string[] = []) => {
    const rest = fields.filter(
      (field) => !SHOWN.includes(field) && (field !== layer.kind || facts.get(layer.kind) === 'air'),
    );
    const said = typedEntries(rest, facts, words).map(({ label, value }) => `${words.label(label)} ${value}`);
    const text = [...first, ...said].join(' · ');
    return text ? { from: 1, block: paragraph(text, TYPE.small) } : undefined;
  };
  const name = words.text(labelThing(project, assemblyLayers, thing));
  const second = labelBridge(project, thing);
  const main = {
    cells: [words.text(number), name, ...figures(COLUMNS), bare(own, words)],
    detail: detail(LAYER_FORMS.material.fields, counts ? [] : [words.text(texts.say('notCounted'))]),
  };
  if (!second) return [main];
  const cells = [words.text(number), words.text(second), ...figures(BRIDGE_COLUMNS), bare(bridge, words)];
  return [main, { cells, detail: detail(LAYER_FORMS.bridge.fields) }];
}

/** Every input of every layer: the usual ones in columns, and the rarer ones in small print. */
export function layersBlock(facts: Facts, assembly: Thing, words: Wording): Block {
  const figures = [...COLUMNS, resistance].map((field) =>
    columnOf({ label: LAYER_SYMBOLS.get(field) ?? field.label, unit: field.unit }, words),
  );
  return table(
    [{ width: 12 }, { title: words.text(layer.name.label), share: 1 }, ...figures],
    layersOf(facts.project, assembly).flatMap((one, index) => rowsOf(facts.at(one), assembly, one, index + 1, words)),
  );
}
