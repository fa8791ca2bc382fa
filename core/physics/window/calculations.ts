import { z } from 'zod';
import type { Calculation } from '../../base/calculation.ts';
import { Refusal } from '../../base/refusal.ts';
import { calorimeterInput, reduceCalorimeter } from './calorimeter.ts';
import { computeCurtainWall, curtainWallInput } from './curtain-wall.ts';
import { doubleWindowGain, doubleWindowInput, doubleWindowU, type DoubleWindowInput } from './double.ts';
import { computeWindowEnergy, windowEnergyInput } from './energy.ts';
import * as frame from './frame.ts';
import { RANGES, within } from './ranges.ts';
import { closedU, shutterInput, shutterResistance } from './shutter.ts';
import { computeSimplifiedWall, simplifiedWallInput } from './simplified-wall.ts';
import { windowPhysicsTexts as texts } from './texts.ts';
import { computeWhole, wholeInput } from './whole.ts';
import { windAdjustedU, windConvection, windInput } from './wind.ts';

const oneOf = (one: string, other: string) => new Refusal(texts.say('refusal.oneOf', { one, other }), { path: [one] });

const windowInput = wholeInput.extend({
  shutter: shutterInput.optional().describe('Gives closedU.'),
  addedResistance: within(RANGES.resistance).optional().describe('Of a closed shade, in place of shutter.'),
});

function runWindow(input: z.infer<typeof windowInput>) {
  if (input.shutter && input.addedResistance !== undefined) throw oneOf('shutter', 'addedResistance');
  const whole = computeWhole(input);
  const addedResistance = input.shutter ? shutterResistance(input.shutter) : input.addedResistance;
  return addedResistance === undefined
    ? whole
    : { ...whole, addedResistance, closedU: closedU(whole.u, addedResistance) };
}

function runSection({
  frameWidthM,
  withPanel,
  uf: typed,
  withGlass,
  withSun,
}: z.infer<typeof frame.frameSectionInput>) {
  const uf = withPanel ? frame.frameUFromSection(frameWidthM, withPanel) : typed;
  if (withPanel && typed !== undefined) throw oneOf('withPanel', 'uf');
  const solarGain = withSun && frame.frameGainFromSection(frameWidthM, withSun);
  if (uf !== undefined)
    return { uf, psi: withGlass && frame.edgePsiFromSection(frameWidthM, uf, withGlass), solarGain };
  if (withGlass || !withSun) throw oneOf('withPanel', 'uf');
  return { solarGain };
}

function runDouble(input: DoubleWindowInput) {
  const { outer, inner } = input;
  if (outer.solarGain === undefined && inner.solarGain === undefined) return doubleWindowU(input);
  const need = <Key extends 'solarGain' | 'woodOrResin'>(side: 'outer' | 'inner', key: Key) => {
    const value = input[side][key];
    if (value === undefined) throw new Refusal(texts.say('refusal.needed'), { path: [side, key] });
    return value;
  };
  const frames = [need('outer', 'woodOrResin'), need('inner', 'woodOrResin')];
  const solarGain = doubleWindowGain(need('outer', 'solarGain'), need('inner', 'solarGain'), frames.every(Boolean));
  return { ...doubleWindowU(input), solarGain };
}

function runWind({ u, wind, convection }: z.infer<typeof windInput>) {
  if (convection !== undefined && !wind) return { convection, u: windAdjustedU(u, convection) };
  if (convection !== undefined || !wind) throw oneOf('wind', 'convection');
  const film = windConvection(wind);
  return { ...film, u: windAdjustedU(u, film.convection) };
}

function define<Input>(
  name: string,
  title: Parameters<typeof texts.say>[0],
  input: z.ZodType<Input>,
  run: (input: Input) => unknown,
): Calculation<Input> {
  return { name, title: texts.say(title), input, run };
}

export const WINDOW_CALCULATIONS: readonly Calculation[] = [
  define('window', 'calculation.window', windowInput, runWindow),
  define('window-frame', 'calculation.frame', frame.frameInput, (input) => ({
    summer: frame.frameSolarGain(input, 'summer'),
    winter: frame.frameSolarGain(input, 'winter'),
    nfrc: frame.frameSolarGain(input, 'nfrc'),
  })),
  define('window-panel', 'calculation.panel', frame.panelInput, (input) => ({
    summer: frame.panelSolarGain(input, 'summer'),
    winter: frame.panelSolarGain(input, 'winter'),
  })),
  define('window-section', 'calculation.section', frame.frameSectionInput, runSection),
  define('double-window', 'calculation.double', doubleWindowInput, runDouble),
  define('curtain-wall', 'calculation.curtainWall', curtainWallInput, computeCurtainWall),
  define('curtain-wall-simplified', 'calculation.simplified', simplifiedWallInput, computeSimplifiedWall),
  define('calorimeter', 'calculation.calorimeter', calorimeterInput, reduceCalorimeter),
  define('window-wind', 'calculation.wind', windInput, runWind),
  define('window-energy', 'calculation.energy', windowEnergyInput, computeWindowEnergy),
];
