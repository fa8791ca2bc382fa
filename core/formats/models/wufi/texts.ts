import { defineTexts } from '../../../base/messages.ts';

export const wufiTexts = defineTexts('modelWufi', {
  'file.empty': '“{file}” is empty. Ask for another copy.',
  'file.native':
    '“{file}” is WUFI Passive’s own binary file, which Plumbline cannot read. Open it in WUFI Passive, choose File > Save as with the file type XML, and import that file.',
  'file.noModel':
    '“{file}” is not an energy model that Plumbline reads. It takes WUFI Passive XML, HPXML, and PHPP workbooks (.xlsx or .xlsm).',
  'file.noCase': '“{file}” holds no case. Ask for a copy with at least one.',
  'version.missing': '“{file}” does not say which version of WUFI’s XML it is: DataVersion is missing.',
  'version.unknown':
    '“{file}” is in version “{version}” of WUFI’s XML, which Plumbline does not know. It reads versions {known}, as WUFI Passive 3.3 and 3.5 save them.',

  notNumber: '{field} at line {line} is “{text}”, which is not a number.',
  decimalComma: '{field} at line {line} is “{text}”. WUFI’s XML takes a decimal point and no thousands separator.',
  notWhole: '{field} at line {line} is “{text}”, which is not a whole number.',
  notFlag: '{field} at line {line} is “{text}”, which is neither true nor false.',
  negative: '{field} at line {line} is “{text}”, but cannot be negative.',
  notPositive: '{field} at line {line} is “{text}”, but must be above zero.',
  aboveOne: '{field} at line {line} is “{text}”, but must be a share from 0 to 1.',
  tooLarge: '{field} at line {line} is “{text}”, which is too large for any building.',
  unknownUnit: '{field} at line {line} is in “{unit}”, a unit that Plumbline does not know for it.',
  unknownCode: '{field} at line {line} is “{text}”, a choice that Plumbline does not know.',
  missing: '{field} at line {line} has no {member}.',
  twice: '{field} is given twice with different values, the second time at line {line}.',
  sameId: 'The {field} at line {line} has the number {id}, which an earlier one has too.',
  dangling: '{field} at line {line} refers to {target} {id}, which is not in the file.',
  fewPoints: 'The Polygon at line {line} has fewer than three points.',
  grid: 'The framed Layer at line {line} has {cells, number} cells, but its divisions make {expected, number}.',

  'warn.version':
    'The file is in version {version} of WUFI’s XML. Plumbline was checked only against versions {known}, so compare what it read with the applicant’s report.',
  'warn.code': '{field} at line {line} is “{text}”, a choice that Plumbline does not know. Check it in WUFI Passive.',
  'warn.count':
    '{field} at line {line} announces {announced, number} items and holds {held, number}. The file may have been edited outside WUFI Passive.',
  'warn.months': '{field} at line {line} has figures for only {given, number} of the twelve months, so it is not used.',
  'warn.blankN50':
    'Airtightness is set to be entered as air changes at 50 Pa, but that figure is blank. The leakage per envelope area is used instead; WUFI Passive may do otherwise.',
  'warn.heatCapacity':
    'The heat capacity of zone “{zone}” is {stored}, but its class of construction stands for {usual}. The stored figure is used.',
  'warn.orientation':
    'The main façade faces “{facing}”, given by name and not as an azimuth. The building is turned by {rotation} on our own reading: check the orientations against the applicant’s report.',
  'warn.noOrientation':
    'The main façade’s orientation at line {line} could not be read, so the building is not turned. Check the orientations against the applicant’s report.',
  'warn.cellOrder':
    'The framing of layer “{layer}” in “{assembly}” is read row by row, an order that is unconfirmed and that matters here. Check the U-value against the applicant’s report.',
  'warn.buildings':
    'This case has {count, number} passive house buildings. All of its zones are read together, with the settings and foundations of the first.',
});
