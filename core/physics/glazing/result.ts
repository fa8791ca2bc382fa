import type { Message, Param } from '../../base/messages.ts';
import type { BoundarySetId } from './boundary-sets.ts';
import type { GlazingStandard } from './input.ts';

/** A line of the working. It fits the review's `Step`. */
export interface GlazingStep {
  label: Message;
  value: Param;
  origin: 'computed' | 'table';
}

/** How far a figure can be trusted, and what it leaves out. It fits the review's `Note`. */
export interface GlazingNote {
  kind: 'unconfirmed' | 'own-reading' | 'second-hand' | 'general-knowledge' | 'warning' | 'information';
  text: Message;
}

/** Shares of the sun that falls on the outermost layer. Together they make 1. */
export interface StackOptics {
  transmittance: number;
  reflectance: number;
  /** One for each layer, shades included. */
  absorptances: number[];
}

/** Where the sun goes. `transmittance + inward` is the solar gain; with `reflectance` and `outward` it makes 1. */
export interface SunSplit extends StackOptics {
  /** Absorbed, and passed on to the room. */
  inward: number;
  /** Absorbed, and lost to outdoors. */
  outward: number;
}

export interface LayerState {
  kind: 'pane' | 'shade';
  /** In the input's `panes` or `shades`. */
  index: number;
  resistance: number;
  frontC: number;
  backC: number;
}

/** One figure under one boundary set, with the state that gave it. */
export interface GlazingCase {
  set: BoundarySetId;
  figure: 'ug' | 'solarGain';
  value: number;
  /** Of the temperatures below. A set that fixes only the gaps' state is shown at 0 and 20 °C. */
  outdoorC: number;
  indoorC: number;
  /** Zero where the temperatures are those without sun. */
  sunWM2: number;
  outdoorResistance: number;
  indoorResistance: number;
  /** From outdoors, shades included. */
  layers: LayerState[];
  /** One fewer than the layers. */
  gapResistances: number[];
  /** Where the figure is the solar gain. */
  sun?: SunSplit;
  steps: GlazingStep[];
}

/** Of the centre of the glass, unrounded. */
export interface GlazingResult {
  standard: GlazingStandard;
  /** By jis-r-3107, en-673 and nfrc. */
  ug?: number;
  /** By bri-161 and jis-r-3106. */
  solarGain?: { summer: number; winter: number };
  /** The one solar gain of en-410, and nfrc's SHGC where the optics are given. */
  g?: number;
  cases: GlazingCase[];
  notes: GlazingNote[];
}
