import { defineTexts } from '../../../base/messages.ts';

export const envelopeTexts = defineTexts('phius-audit-envelope', {
  section: 'Walls, windows and shading',

  framing: 'Framing in walls',
  'framing.none': 'A wall assembly has no framing',
  'framing.none.expected': 'studs and plates in every framed wall',
  'framing.none.ask': 'Please add the framing, or send the detail that shows that the wall has none.',
  'framing.plates': 'A framed wall has no top and bottom plates',
  'framing.plates.expected': 'horizontal as well as vertical framing',
  'framing.plates.ask': 'Please add the plates to the assembly.',
  'framing.standard': 'The framing factor is low for a wall without exterior insulation',
  'framing.standard.expected': 'at least {limit} with studs at 16 in',
  'framing.standard.ask': 'Please raise the framing factor, or show the continuous exterior insulation.',
  'framing.advanced': 'The framing factor is low for advanced framing without exterior insulation',
  'framing.advanced.expected': 'at least {limit} with studs at 24 in',
  'framing.advanced.ask': 'Please raise the framing factor, or show the continuous exterior insulation.',
  'framing.none.value': 'no framed layer',
  'framing.plates.value': 'framing in one direction only',
  'framing.noWalls': 'The model has no walls to outside air.',
  'framing.reading':
    'Unframed layers of at most {conductivity} outside the studs count as continuous insulation if they give {resistance} or more. A stud spacing above {spacing} counts as advanced framing.',

  radiation: 'Radiation inputs of opaque surfaces',
  'radiation.blank': 'Opaque surfaces lack radiation inputs',
  'radiation.blank.expected': 'absorptance, emissivity and shading for every opaque surface above grade',
  'radiation.blank.ask': 'Please enter the missing values. Rough ones will do.',
  'radiation.value': '{inputs} not entered',
  'radiation.absorptance': 'absorptance',
  'radiation.emissivity': 'emissivity',
  'radiation.shadingFactor': 'shading factor',

  'window-detail': 'Glass and frame entered separately',
  'window-detail.whole': 'Windows are entered with whole-window values',
  'window-detail.whole.expected': 'separate values for the glass, the frame and the spacer',
  'window-detail.whole.ask': 'Please enter the window types in detail, and send the data sheets.',
  'window-detail.value': 'a whole-window U-value',

  install: 'Window installation ψ',
  'install.therm': 'The window installation ψ needs a THERM calculation',
  'install.therm.expected': 'at least {limit} without one',
  'install.therm.ask': 'Please send a THERM calculation of this project’s installation detail, or use a default.',
  'install.detail': 'The window installation ψ is below the default',
  'install.detail.expected': '{limit}, unless the detail earns less',
  'install.detail.ask':
    'Please send the installation detail. A mid-wall window may use {midWall}, and {lowest} if its frame is over-insulated; anything lower needs THERM.',

  reveal: 'Reveal shading',
  'reveal.blank': 'Windows have no reveal',
  'reveal.blank.expected': 'a reveal depth for every window',
  'reveal.blank.ask': 'Please enter the depth of the reveal, from the outer edge of the wall to the glass.',
  'reveal.zero': 'Windows have a reveal depth of zero',
  'reveal.zero.expected': 'the depth from the outer edge of the wall to the glass',
  'reveal.zero.ask': 'Please enter the depth, or send the detail that shows the glass flush with the wall.',

  blinds: 'Manual blinds derated',
  'blinds.low': 'A blind shades more than a manual one may',
  'blinds.low.expected': 'a factor of at least {outside} for exterior blinds, and {inside} for interior ones',
  'blinds.low.ask': 'Please derate the blind with Phius’s blinds calculator, or show that it is automatic.',
  'blinds.position': '{name}: {value} will do for an exterior blind only, and the file does not say where it hangs.',
  'blinds.none': 'No window has a blind.',

  shading: 'Monthly shading',
  'shading.off': 'WUFI’s monthly shading is not in use',
  'shading.off.expected': 'mean monthly shading factors, calculated from the geometry',
  'shading.off.ask': 'Please switch the monthly shading on and run its calculation.',
});
