import { defineTexts } from '../../base/messages.ts';

export const assemblyPhysicsTexts = defineTexts('assembly-physics', {
  'calculation.assembly': 'U-value, periodic response and condensation of a layered element',
  'calculation.ground': 'Heat transfer through a slab on the ground or a heated basement',

  'refusal.needed': 'This value is needed.',
  'refusal.noLayers': 'There is no layer inside the outdoor air.',
  'refusal.noResistance': 'The element has no thermal resistance.',
  'refusal.oneKind': 'A layer has a conductivity, a resistance or air: exactly one of them.',
  'refusal.oneVapour': 'Give μ or sd, not both.',
  'refusal.noThickness': 'This layer needs a thickness above zero.',
  'refusal.hugeResistance': 'This gives a resistance above {limit}. Check the thickness and the conductivity.',
  'refusal.thickAir':
    'An air layer may be at most {limit} thick, unless it is well ventilated. Treat a deeper one as an unheated room.',
  'refusal.manyBridges': 'At most {limit, number} layers may be bridged.',
  'refusal.metal':
    'Metal crosses the insulation, which ISO 6946 does not cover. Model it as a junction (ISO 10211) instead.',
  'refusal.bounds':
    'The upper bound of the resistance is {ratio} times the lower, and ISO 6946 allows 1.5. Model it as a junction (ISO 10211) instead.',
  'refusal.noInsulation': 'The corrections need a layer of insulation to apply to.',
  'refusal.insulationThickness': 'The fasteners’ correction needs the thickness of the insulation.',
  'refusal.oneFastener': 'Give χ, or the diameter and the conductivity, not both.',
  'refusal.longFastener': 'The length within the insulation cannot exceed the insulation’s {thickness}.',
  'refusal.tooMassive': 'No daily cycle passes through so much mass. Check the thicknesses and the densities.',
  'refusal.noVapourResistance': 'The element has no resistance to vapour.',
  'refusal.notForModel': 'The chosen indoor climate does not use this value.',
  'refusal.oneSoil': 'Give the kind of soil or its conductivity, not both.',
  'refusal.edgeOfBasement': 'Edge insulation counts only for a slab at ground level.',
  'refusal.wallWithoutDepth': 'A basement wall needs a depth above zero.',
  'refusal.uselessEdge': 'This edge insulation resists less than the soil that it replaces.',
  'refusal.edgeTooLarge': 'This edge insulation is too large for the slab: the formula leaves no heat loss.',

  'remark.surfaces': 'The standard surface resistances are not checked against the text of ISO 6946.',
  'remark.airTable': 'The air layer’s resistance is interpolated in a table worked out from the formula of ISO 6946.',
  'remark.airFormula':
    'Where they are not given, the air layer is taken at 10 °C, with at most 5 K across it and an emissivity of 0.9.',
  'remark.wellVentilated':
    'Layer {layer, number} is well ventilated: it and all outside it are left out, and still air is taken in their place.',
  'remark.slightU': 'A slightly ventilated air layer is weighted between the closed and the open case.',
  'remark.slightPeriodic': 'A slightly ventilated air layer is taken as open: the mass outside it does not count.',
  'remark.slightGlaser': 'A slightly ventilated air layer is taken as closed: its openings dry nothing.',
  'remark.crossed': 'Bridges that are not marked as in line are taken to cross, so every combination is a section.',
  'remark.smallCorrection':
    'The corrections come to {share} of U. ISO 6946 lets a total below 3 % be ignored; we always add it.',
  'remark.unbridgedShare': 'The insulation’s share of the resistance is taken between the bridges.',
  'remark.noFastenerLoss':
    'Fasteners that conduct less than 1 W/(m·K), and ties across an empty cavity, need no correction.',
  'remark.invertedRoof': 'The correction for rain on an inverted roof is not checked against the text of ISO 6946.',
  'remark.largestSection': 'The periodic figures are those of the largest section, {share} of the area.',
  'remark.massless': 'A layer given by its resistance, without density and specific heat, stores no heat here.',
  'remark.beyondDay':
    'The time shift exceeds a day. A program that counts it within 24 hours prints {wrapped}; the whole delay is what counts.',
  'remark.surfaceMethod':
    'The surface is judged with an inner resistance of 0.25 m²·K/W and, for mould, a limit of 80 % humidity, not checked against the text of ISO 13788.',
  'remark.coldestSection': 'The temperature factor is that of the coldest section, with no sideways heat flow.',
  'remark.glaserLimits': 'The Glaser method ignores capillary flow, stored moisture, air leaks and rain.',
  'remark.eachSection': 'Each section is calculated on its own, and the worst figures are given.',
  'remark.bridgeMu': 'A bridge without a μ of its own takes the vapour resistance of its layer.',
  'remark.roofCooling': 'The outdoor temperature is lowered by 2 K for a roof’s radiation to the sky.',
  'remark.surfaceCondensation':
    'Water condenses on the inner surface in {count, plural, one {# month} other {# months}}. It is not in the amounts.',
  'remark.humidityClass':
    'The humidity classes are not checked against the text of ISO 13788. The vapour excess falls to {excess} at 20 °C outdoors.',
  'remark.withSoil':
    'These U-values include the soil. A scheme that puts its own factor on the ground takes the plain U-value instead.',
  'remark.defaultSoil': 'The soil is not given, so sand or gravel is taken.',
  'remark.betterEdge': 'Of several edge insulations, only the best counts.',
  'remark.basementWall': 'The wall’s formula takes the smaller of the floor’s and the wall’s equivalent thicknesses.',
});
