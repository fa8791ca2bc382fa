import { defineTexts } from '../../base/messages.ts';

export const opinionTexts = defineTexts('second-opinion', {
  title: 'Second opinion',
  figure: 'Figure',
  theirs: 'Tester',
  ours: 'Ours',
  agreement: 'Agreement',
  agrees: 'Agrees',
  differs: 'Differs',
  unknown: 'Not compared',
  needsSize: 'Our figure needs the volume or the area that it is divided by.',
  oneCause: 'Likely cause: {cause}, which gives {gives}.',
  oneOfCauses: 'Possible cause: {cause}, which gives {gives}.',
  noCause:
    'The tester’s figure is {percent} {side, select, above {above} other {below}} ours, and none of the usual causes explains it.',
  closerFit: 'Of the two fits, “{fit}” comes closer, with {gives}.',
  wouldNeedVolume: 'It would take a volume of {size}.',
  wouldNeedArea: 'It would take an envelope area of {size}.',

  'cause.fit': 'the fit “{fit}”',
  'cause.method': 'calculation to {method}',
  'cause.one-series': 'one series alone ({series})',
  'cause.all-points': 'the excluded points left in',
  'cause.baseline-left-out': 'the baseline not subtracted',
  'cause.baseline-twice': 'the baseline subtracted twice',
  'cause.density-left-out': 'no correction for air density',
  'cause.density-twice': 'air density corrected twice',
  'cause.factor-left-out': 'the single-point factor left out',
  'cause.factor-twice': 'the factor of 1.10 applied twice',
  'cause.factor-misapplied': 'a factor of 1.10 that this method does not have',
  'cause.cfm-as-m3h': 'a flow in cfm taken for m³/h',
  'cause.m3h-as-cfm': 'a flow in m³/h taken for cfm',
  'cause.ls-as-m3h': 'a flow in L/s taken for m³/h',
  'cause.floor-area': 'the floor area in place of the envelope area',
  'cause.voids-left-out': 'the voids left out of S',
  'cause.q50-for-n50': 'q50 given as n50',
  'cause.n50-for-q50': 'n50 given as q50',
  'cause.per-area-for-flow': 'q50 in its other meaning, per envelope area',
  'cause.other-size': 'dividing by “{label}”, {size}',
  'cause.implied-volume': 'the tester’s flow divided by a volume of about {size}',
  'cause.implied-area': 'the tester’s flow divided by an envelope area of about {size}',

  ring: 'This point was probably read with ring {ring}, not {typed}. That puts it on the line, and r² rises from {before} to {after}.',
  'ring.apply': 'Use ring {ring}',
  noRing: 'This point lies {percent} off the line, and no other ring puts it on it.',
  stray: 'This point lies {percent} off the line.',

  'implausible.n50':
    'An n50 of {value} is implausible (our own range: {low} to {high}). Check the volume and the unit of flow.',
  'implausible.qE50':
    'A leakage of {value} is implausible (our own range: {low} to {high}). Check the envelope area and the unit of flow.',
  'implausible.height':
    'The volume and the floor area give a mean room height of {value} (our own range: {low} to {high}). Check both.',
  'implausible.indoor':
    'An indoor temperature of {value} is implausible (our own range: {low} to {high}). Check its unit.',
  'implausible.exponent':
    'No fixed leak has a flow exponent of {value} (our own range: {low} to {high}). Look for a misread point, or a flap that moved.',
  'implausible.envelope': 'An envelope of {value} cannot hold this volume: even a sphere would need {limit}.',
  'implausible.directions':
    'The two directions differ by {value} (our own bound: {limit}). Look for a flap or a seal that opened, or a wrong ring.',

  'limit.met': '{value} is within the limit of {limit}.',
  'limit.missed': '{value} is above the limit of {limit}.',
  straddles: 'The 95 % interval, {low} to {high}, straddles the limit: a repeat of the test could fall on either side.',
  clear: 'The 95 % interval, {low} to {high}, lies wholly on that side.',
  excess:
    'To meet it, {flow} at 50 Pa has to go, which is {percent} of the leakage. That is a sharp-edged hole of {area}: a round one is {mm} mm ({inches} in) across.',
});
