import { defineTexts } from '../../base/messages.ts';

export const readingsTexts = defineTexts('readings', {
  line: 'Line {line}',
  'column.numbered': 'column {number}',
  'column.named': 'column {number} (“{heading}”)',
  'decimal.point': 'Point (1,174.6)',
  'decimal.comma': 'Comma (1.174,6)',
  'fan.other': 'Another fan, to be set in the test',

  'role.ignore': 'Not used',
  'role.pressure': 'Building pressure',
  'role.flow': 'Flow',
  'role.fan-pressure': 'Fan pressure',
  'role.ring': 'Ring',
  'role.direction': 'Direction',
  'role.series': 'Series',
  'role.test': 'Test',
  'role.indoor': 'Indoor temperature',
  'role.outdoor': 'Outdoor temperature',
  'role.baseline': 'Baseline',
  'role.baseline-before': 'Baseline before',
  'role.baseline-after': 'Baseline after',
  'role.volume': 'Volume',

  'ask.noColumn': 'Line {line}: Which column is “{what}”? No heading or unit says so.',
  'ask.twoColumns': 'Line {line}: Which column is “{what}”? The headings fit {names}.',
  'ask.unit': 'Line {line}: The unit of “{what}” is not stated.',
  'ask.decimal':
    'Line {line}: “{written}” reads two ways, and the other numbers do not settle it. Which is the decimal mark?',
  'ask.fan': 'Line {line}: The readings are fan pressures. Which fan were they taken with?',
  'ask.unknownFan':
    'Line {line}: Plumbline has no coefficients for the fan “{name}”. Which fan were the readings taken with?',
  'ask.sheet': 'Which sheet is to be read? The workbook has figures in {names}.',
  'ask.test': 'Which result is to be read? The file holds {names}.',
  'ask.faults':
    'Line {line}: {problem}{more, plural, =0 {} one { One more line cannot be read.} other { # more lines cannot be read.}}',

  'fault.empty': '“{what}” is empty.',
  'fault.notNumber': '“{what}” is “{written}”, which is not a number.',
  'fault.value': '“{what}” is “{written}”. {problem}',
  'fault.wrongUnit': 'That is the unit of something else.',
  'fault.labelled': 'It begins with “{label}”, where the other readings have a number.',
  'fault.direction': '“{written}” is not a direction. Depressurisation or pressurisation is expected.',
  'fault.shifted':
    'Its {count} cells do not line up with the columns. A number may hold the separator, or a cell may be missing.',

  'skip.chosen': 'Left out by choice',
  'skip.above': 'Above the headings',
  'skip.summary': 'A total or a result, not a reading',
  'skip.footer': 'Below the table',
  'skip.text': 'Text, with no reading',
  'skip.zeroPressure': 'No building pressure',
  'skip.otherTest': 'Another test',

  'note.unsigned':
    'From line {line}, the pressures are positive and no direction is stated, so they are read as pressurisation.',
  'note.startsAgain':
    'The pressures start again at line {line}, but are read as one series. If a new one begins there, put an empty line before it.',
  'note.minusDropped': '“{what}” is read without its minus sign.',
  'note.statedUnit': '“{what}” is read in {unit}, the unit stated for it.',
  'note.converted': '“{what}” is converted from {unit}.',
  'note.conditionUnused':
    'Not every figure for “{what}” is used, because it is not clear which belongs to which series.',
  'note.correctedPressures': 'The heading says that the pressures are corrected, so no baseline is subtracted.',
  'note.correctedFlows':
    'The heading says that the flows are corrected, so they are taken as flows through the envelope.',
  'note.severalTests':
    'The table holds several tests ({names}). Unless one is chosen, the result is the mean of them all.',
  'note.otherSheets': 'Only the sheet “{name}” is read, not {others}.',
  'note.resultsOnly':
    'The file holds a result but no readings. It is kept as the tester’s reported figure, and cannot be recomputed.',

  'refuse.empty': 'It is empty: there are no readings in it.',
  'refuse.noReadings':
    'No readings were found. Each needs a row with a building pressure, and a flow or a fan pressure.',
  'refuse.quotes': 'Line {line}: A quotation mark is not closed.',
  'refuse.tooLarge':
    'This is too large for a table of readings, which may have {rows, number} rows of {columns} short cells.',
  'refuse.tooManyBytes': 'This is too large for a file of readings, which may have {megabytes} MB.',
  'refuse.headingsChange':
    'Line {line}: These headings give other columns or units than the first ones. Import each table on its own.',
  'refuse.noSuchTest': 'There is no test “{name}”.{count, plural, =0 {} other { The table holds {names}.}}',
  'refuse.pdf':
    'Plumbline does not read PDF files. Open the report, copy its table of readings and paste it, or ask the tester for CSV or .xlsx.',
  'refuse.program':
    'Plumbline does not read {program} files. Ask the tester for the averaged readings as CSV or .xlsx, or copy the table from the report and paste it.',
  'refuse.unknownFormat':
    'This is not a table, a HOT2000 file or an HPXML file. If it comes from TECTITE, FanTestic or TECLOG, ask the tester for the readings as CSV or .xlsx, or copy the table from the report and paste it.',
  'refuse.otherKind':
    'This test’s readings are of another kind (flows or fan pressures, raw or corrected, or another fan). Import these as a new test.',

  'hot2000.severalZones':
    'Line {line}: This is a HOT2000 test of {code, select, 2 {a duplex} 3 {a triplex} other {several zones or fans}}. Plumbline reads only whole-house tests with one fan. Enter each zone’s readings as a test of its own.',
  'hot2000.noTest': 'This HOT2000 file holds no blower-door test.',
  'hot2000.incomplete': 'Line {line}: This reading lacks the flow or fan pressure that the others have.',
  'hot2000.unsigned':
    'The house pressures have no minus sign. They are read as depressurisation, the test that HOT2000 records.',

  'hpxml.noTest': 'This HPXML file holds no blower-door result at 50 Pa.',
  'hpxml.notMeasured': 'Its type is “{type}”, not a blower-door test',
  'hpxml.noFigure': 'A description or a leakage area, with no measured flow',
  'hpxml.natural': 'The unit “{unit}” is not that of a test result',
  'hpxml.noPressure': 'The test pressure is not stated',
  'hpxml.otherPressure': 'At {pressure} Pa, not 50 Pa',
  'hpxml.untyped':
    'The file does not say whether this figure was measured or estimated. Check it against the test report.',
});
