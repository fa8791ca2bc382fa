import { curvePlot } from '../../../core/charts/simulation/charts.ts';
import { drawPlot } from '../../../core/charts/simulation/plot.ts';
import { quantity } from '../../../core/base/quantity.ts';
import type { Unit } from '../../../core/base/units.ts';
import { isSolid, type Curve, type SimulationProblem } from '../../../core/physics/hygrothermal/types.ts';
import { layer } from '../../../core/review/assemblies/fields.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { listOf, type Thing } from '../../../core/review/project.ts';
import { curveTablesOf, pointsOf } from '../../../core/review/simulations/curves.ts';
import { moistLayer, sideFields, SIDES, simulation } from '../../../core/review/simulations/fields.ts';
import type { Posed } from '../../../core/review/simulations/pose.ts';
import { describeSeries, layerNames } from '../../../core/review/simulations/tables.ts';
import { simulationTexts as texts } from '../../../core/review/simulations/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { factGrid } from '../kit/fact-grid.ts';
import { columns, spaced, stack, together } from '../kit/layout.ts';
import { labelled, paragraph } from '../kit/text.ts';
import { SPACE, strong, TYPE } from '../kit/theme.ts';
import { entryOf } from '../parts/inputs.ts';
import type { Wording } from '../wording.ts';
import { typedEntries } from './assemblies-layers.ts';

const CURVE_HEIGHT = 92;
const CURVES_IN_A_ROW = 4;

export function inputsBlock(facts: Facts, { air, problem }: Posed, words: Wording): Block {
  const { assembly, startMonth, years, initialTemperature, initialHumidity } = simulation;
  const typed = typedEntries([assembly, startMonth, years, initialTemperature, initialHumidity], facts, words);
  const pair = (key: 'rs' | 'sdM', unit: Unit, { inside, outside }: SimulationProblem) => ({
    label: words.text(texts.say(key === 'rs' ? 'report.rs' : 'report.sd')),
    value: words.text(
      texts.say('report.pair', { inside: quantity(inside[key], unit, 3), outside: quantity(outside[key], unit, 3) }),
    ),
  });
  const airs = SIDES.flatMap((side) => {
    const { from, source } = sideFields(side);
    const name = (facts.shows(source) ? facts.get(source) : undefined) ?? entryOf(from, facts, words).value;
    const series = air[side];
    return series && name ? { label: words.text(from.label), value: words.text(describeSeries(name, series)) } : [];
  });
  const surfaces = problem ? [pair('rs', 'm2K/W', problem), pair('sdM', 'm-air', problem)] : [];
  return spaced(SPACE.m, [factGrid(typed, { perRow: 5 }), factGrid([...airs, ...surfaces], { perRow: 2 })]);
}

/** Every point as it was typed, so that the run can be repeated from the page. */
function pointLines(facts: Facts, thing: Thing, words: Wording): Blocks {
  return curveTablesOf(thing).map(({ list, across, up }) => {
    const points = listOf(facts.project, list.kind, thing.id).flatMap((point) => {
      const cells = [across, up].flatMap((field) => entryOf(field, facts.at(point), words).value ?? []);
      return cells.length === 2 ? cells.map((cell) => words.text(cell)).join(': ') : [];
    });
    return points.length > 0 && labelled(words.label(list.title), points.join(' · '), TYPE.small);
  });
}

/** What each layer was simulated with. */
export function curveBlocks(facts: Facts, { layers, problem }: Posed, words: Wording): Block[] {
  const names = layerNames(facts.project, layers);
  return layers.flatMap((thing, at) => {
    const posed = problem?.layers[at];
    if (!posed) return [];
    const constant = (label: typeof layer.mu.label, value: number | Curve | undefined, unit: Unit, digits?: number) =>
      typeof value === 'number' ? { label: words.text(label), value: words.text(quantity(value, unit, digits)) } : [];
    const { curveSource, layerHumidity } = moistLayer;
    const own = facts.at(thing);
    const said = [
      typedEntries(
        isSolid(posed) ? [layer.thickness, layer.density, layer.specificHeat] : [layer.thickness],
        own,
        words,
      ),
      isSolid(posed)
        ? [
            constant(layer.conductivity.label, posed.conductivity, 'W/mK'),
            constant(layer.mu.label, posed.mu, 'none', 1),
          ].flat()
        : constant(layer.resistance.label, posed.resistance, 'm2K/W'),
      constant(layer.sd.label, posed.sdM, 'm-air'),
      typedEntries([layerHumidity, curveSource], own, words),
    ].flat();
    const plots = curveTablesOf(thing).flatMap((table) => {
      const curve = pointsOf(facts.project, thing, table);
      return curve.length > 0
        ? chart(CURVE_HEIGHT, (size) => drawPlot(curvePlot(table, curve, words), words, size))
        : [];
    });
    const slots = Array.from({ length: CURVES_IN_A_ROW }, (_, slot) => plots[slot]);
    const head = stack([
      paragraph(words.text(names[at] ?? ''), strong(TYPE.body)),
      paragraph(said.map(({ label, value }) => `${words.label(label)} ${value}`).join(' · '), TYPE.small),
    ]);
    return together(
      spaced(SPACE.xs, [head, ...pointLines(facts, thing, words), plots.length > 0 && columns(slots, [], SPACE.s)]),
    );
  });
}
