import type { Message } from '../../../core/base/messages.ts';
import { quantity } from '../../../core/base/quantity.ts';
import { colourOf } from '../../../core/charts/junction/colours.ts';
import { describeCheck, type JunctionFigure } from '../../../core/charts/junction/figures.ts';
import { materialsOf } from '../../../core/charts/junction/paint.ts';
import { junctionChartTexts as texts } from '../../../core/charts/junction/texts.ts';
import type { JunctionAssessment, Run } from '../../../core/review/junctions/assess.ts';
import { box, flank, junctionFlanks, junctionLines, line } from '../../../core/review/junctions/fields.ts';
import type { Boundary } from '../../../core/review/junctions/problem.ts';
import { junctionTexts } from '../../../core/review/junctions/texts.ts';
import type { Block } from '../kit/box.ts';
import { table, type Column, type Row } from '../kit/table.ts';
import { labelled } from '../kit/text.ts';
import { TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { tableBlock } from './assemblies-layers.ts';

const SWATCH = 9;

const wide = (words: Wording, title: Message): Column => ({ title: words.text(title), share: 1 });
const narrow = (words: Wording, ...titles: Message[]) =>
  titles.map((title): Column => ({ title: words.text(title), align: 'right' }));

export function figuresTable(figures: readonly JunctionFigure[], words: Wording): Block | undefined {
  const shown = figures.filter(({ ours, submitted }) => ours ?? submitted);
  const sides = (['ours', 'submitted'] as const).filter((side) => shown.some((figure) => figure[side]));
  if (shown.length === 0) return undefined;
  return table(
    [wide(words, texts.say('annex.figure')), ...narrow(words, ...sides.map((side) => texts.say(`annex.${side}`)))],
    shown.map((figure) => [words.text(figure.label), ...sides.map((side) => figure[side] && words.cell(figure[side]))]),
  );
}

function swatch(colour: string): Block {
  return () => ({ height: TYPE.body.leading, draw: (pen, x, y) => pen.fill(x, y + 2, SWATCH, SWATCH, colour) });
}

export function materialsTable({ boxes }: JunctionAssessment, words: Wording): Block | undefined {
  const rows = materialsOf(boxes).map((one, index) => [
    String(index + 1),
    swatch(colourOf(one)),
    words.text(one.label),
    one.conductivity === undefined
      ? undefined
      : words.cell(quantity(one.conductivity, 'W/mK', one.conductivity < 0.1 ? 4 : 3)),
  ]);
  const number = { title: words.text(texts.say('annex.number')) };
  const columns = [number, { width: SWATCH }, wide(words, texts.say('annex.material'))];
  return rows.length > 0 ? table([...columns, ...narrow(words, box.conductivity.label)], rows) : undefined;
}

function describeBoundary({ fill, onWindow, direction }: Boundary): Message {
  const air = junctionTexts.say(`junction-box.fill.${fill}`);
  const space = onWindow ? texts.say('annex.onWindow', { space: air }) : air;
  return direction ? texts.say(`annex.${direction}`, { space }) : space;
}

export function runsTable({ flowRun, surfaceRun, dimensions }: JunctionAssessment, words: Wording): Block | undefined {
  const rowsOf = (run: Run | undefined, key: 'annex.flowRun' | 'annex.surfaceRun'): Row[] => {
    if (!run?.check) return [];
    const title = texts.say(key, { symbol: dimensions === 2 ? 'ψ' : 'χ', conditions: run.conditions.title });
    const check = labelled(words.label(texts.say('annex.check')), words.text(describeCheck(run.check)), TYPE.small);
    const rows = run.flows.map((flow, index): Row => {
      const heatFlow = dimensions === 2 ? quantity(flow.heatFlow, 'W/m', 3) : quantity(flow.heatFlow, 'W', 3);
      const cells = [
        describeBoundary(flow),
        quantity(flow.temperatureC, 'celsius'),
        quantity(flow.rs, 'm2K/W'),
        heatFlow,
      ];
      const detail = index === run.flows.length - 1 ? { from: 0, block: check } : undefined;
      return { cells: cells.map((cell) => words.cell(cell)), detail };
    });
    return [{ cells: [words.text(title)], isHeading: true }, ...rows];
  };
  const rows = [...rowsOf(flowRun, 'annex.flowRun'), ...rowsOf(surfaceRun, 'annex.surfaceRun')];
  const heads = (['airTemperature', 'rs', 'heatFlow'] as const).map((key) => texts.say(`annex.${key}`));
  return rows.length > 0
    ? table([wide(words, texts.say('annex.boundary')), ...narrow(words, ...heads)], rows)
    : undefined;
}

export function flanksTables({ flanking: { flanks, lines }, dimensions }: JunctionAssessment, words: Wording) {
  const is2d = dimensions === 2;
  const [sizeUnit, shareUnit] = is2d ? (['m', 'W/mK'] as const) : (['m2', 'W/K'] as const);
  const size = (value?: number) => (value === undefined ? undefined : quantity(value, sizeUnit, 3));
  const sizes = is2d ? [flank.lengthMm, flank.innerLengthMm] : [flank.areaM2, flank.innerAreaM2];
  const heads = [
    { label: junctionFlanks.one },
    { label: flank.u.label, unit: flank.u.unit },
    { label: flank.factor.label, unit: flank.factor.unit },
    ...sizes.map(({ label }) => ({ label, unit: sizeUnit })),
    { label: texts.say('annex.share'), unit: shareUnit },
  ];
  const rows = flanks.map(({ label, u, factor, outside, inside, conductance }) => [
    label,
    quantity(u, 'W/m2K', 4),
    quantity(factor, 'none', 2),
    size(outside),
    size(inside),
    quantity(conductance, shareUnit, 4),
  ]);
  const ofLines = table(
    [wide(words, junctionLines.one), ...narrow(words, line.psi.label, line.lengthMm.label, texts.say('annex.share'))],
    lines.map(({ label, psi, lengthM, conductance }) => [
      words.text(label),
      words.cell(quantity(psi, 'W/mK')),
      words.cell(quantity(lengthM, 'm', 3)),
      words.cell(quantity(conductance, shareUnit, 4)),
    ]),
  );
  return [
    flanks.length > 0 && tableBlock({ title: junctionFlanks.title, heads, rows }, words),
    lines.length > 0 && ofLines,
  ];
}
