import { quantity } from '../../base/quantity.ts';
import {
  edgePsiFromSection,
  frameGainFromSection,
  frameSolarGain,
  frameUFromSection,
  panelSolarGain,
} from '../../physics/window/frame.ts';
import type { Trace } from '../trace.ts';
import { windowPanels, type FrameFields } from './fields.ts';
import { attempt, noteOnce, refuse, type Sun } from './read.ts';
import { windowResultTexts as texts } from './texts.ts';

const isReported = (trace: Trace, fields: FrameFields) => trace.facts.get(fields.frameFrom) === 'report';

export function readUf(trace: Trace, fields: FrameFields): number | undefined {
  if (!isReported(trace, fields)) return trace.need(fields.uf);
  const { frameWidth, panelConductance: conductance, stripPanelU: u, stripPanelWidth: stripWidth } = fields;
  const run = trace.needAll({ frameWidth, conductance, u, stripWidth });
  if (!run) return undefined;
  const withPanel = { conductance: run.conductance, strips: [{ u: run.u, widthM: run.stripWidth / 1000 }] };
  return attempt(trace, conductance, () => frameUFromSection(run.frameWidth / 1000, withPanel));
}

export function readPsi(trace: Trace, fields: FrameFields): number | undefined {
  if (!isReported(trace, fields)) return trace.need(fields.psi);
  const { frameWidth, glassConductance: conductance, stripGlassU: u, stripGlassWidth: stripWidth } = fields;
  const [uf, run] = [readUf(trace, fields), trace.needAll({ frameWidth, conductance, u, stripWidth })];
  if (!run || uf === undefined) return undefined;
  const withGlass = { conductance: run.conductance, strips: [{ u: run.u, widthM: run.stripWidth / 1000 }] };
  return edgePsiFromSection(run.frameWidth / 1000, uf, withGlass);
}

function readByFormula(trace: Trace, fields: FrameFields, { standard, season }: Sun): number | undefined {
  if (standard === 'en-410') {
    refuse(trace, fields.frameGainFrom, texts.say('problem.noFormula'));
    return undefined;
  }
  const { absorptance, developedRatio } = fields;
  const [u, surface] = [readUf(trace, fields), trace.needAll({ absorptance, developedRatio })];
  if (u === undefined || !surface) return undefined;
  noteOnce(trace, 'information', texts.say('note.formula'));
  return frameSolarGain({ u, ...surface }, standard === 'nfrc' ? standard : season);
}

function readFromReport(trace: Trace, fields: FrameFields, { twin }: Sun): number | undefined {
  const run = trace.needAll({
    frameMm: fields.frameWidth,
    stripMm: fields.sunStripWidth,
    irradianceWM2: fields[`irradiance${twin}`],
    sunWM: fields[`sunFlow${twin}`],
    darkWM: fields[`darkFlow${twin}`],
    sunWM2: fields[`stripSunFlux${twin}`],
    darkWM2: fields[`stripDarkFlux${twin}`],
  });
  if (!run) return undefined;
  const strips = [{ widthM: run.stripMm / 1000, sunWM2: run.sunWM2, darkWM2: run.darkWM2 }];
  return frameGainFromSection(run.frameMm / 1000, { ...run, strips });
}

export function readFrameGain(trace: Trace, fields: FrameFields, sun: Sun): number | undefined {
  const from = trace.need(fields.frameGainFrom);
  if (from === undefined) return undefined;
  if (from === 'none') return 0;
  if (from === 'typed') return trace.need(fields[`frameGain${sun.twin}`]);
  const gain = (from === 'formula' ? readByFormula : readFromReport)(trace, fields, sun);
  if (gain === undefined || Math.abs(gain) <= 1) return gain;
  refuse(trace, fields.frameGainFrom, texts.say('problem.frameGain', { value: quantity(gain, 'none') }));
  return undefined;
}

export function readPanelGain(trace: Trace, { season, twin }: Sun): number | undefined {
  const { fields } = windowPanels;
  const { absorptance, panelResistance: resistance, emissivityFront, emissivityBack } = fields;
  const typed = fields[`panelGain${twin}`];
  if (!trace.facts.shows(absorptance) || trace.facts.get(typed) !== undefined) return trace.need(typed);
  const panel = trace.needAll({ absorptance, resistance, emissivityFront, emissivityBack });
  return panel && attempt(trace, absorptance, () => panelSolarGain(panel, season).solarGain);
}
