import type { Facts } from '../../review/facts.ts';
import type { Rule } from '../../review/rule.ts';
import type { Form, ListUse, Worksheet, WorksheetReport } from '../../review/scheme.ts';
import { figureColumn, limitColumn, markColumn, whatColumn } from './columns.ts';
import { zoneEmblem } from './emblem.ts';
import { computedWindows, drawings, glazed, material, materials, system } from './fields.ts';
import { elementRow, elementRows, junctionRow, junctionRows } from './matrix/fields.ts';
import { absentDetails, addAbsentRows, elementMatrix, junctionMatrix, rowsIn, type Matrix } from './matrix/matrix.ts';
import { worstOf } from './rules/common.ts';
import { MOISTURE_RULES, peakRule, uRule } from './rules/elements.ts';
import { hygieneRule, JUNCTION_RULES, opaqueRule, psiRule, thresholdRule } from './rules/junctions.ts';
import { DRAWING_RULES, layersRule, materialRule } from './rules/materials.ts';
import { ofElements, ofJunctions } from './rules/required.ts';
import { zoneRule } from './rules/system.ts';
import { hasUprightWindow, hasWindow, WINDOW_RULES, WINDOWS } from './rules/windows.ts';
import { schemeTexts as texts } from './texts.ts';

function proposing(matrix: Matrix, demand: 'required' | 'conditional'): ListUse['propose'] {
  return {
    label: texts.say(`propose.${demand}`),
    when: (facts) => absentDetails(matrix, facts, demand).length > 0,
    add: (draft, facts) => addAbsentRows(draft, matrix, facts, demand),
  };
}

const hasFilled = (matrix: Matrix) => (facts: Facts) => rowsIn('filled', matrix, facts).length > 0;

const waivers = (matrix: Matrix, rowRule: Rule): ListUse => ({
  list: matrix.rows,
  title: texts.say('grid.waivers'),
  help: texts.say('grid.waivers.help'),
  when: (facts) => facts.list(matrix.rows).length > 0,
  isPrinted: (facts) => rowsIn('filled', matrix, facts).length < facts.list(matrix.rows).length,
  fields: [matrix.rows.fields.code, matrix.rows.fields.inSystem, matrix.rows.fields.waiver],
  derived: [whatColumn(matrix), markColumn(matrix)],
  verdict: worstOf([rowRule]),
  propose: proposing(matrix, 'conditional'),
});

const idsOf = (rules: readonly Rule[]) => rules.map(({ id }) => id);
const EXCEPTIONS = [junctionRow.role, junctionRow.geometric, junctionRow.chi, junctionRow.spacing];
const FRSI_RULES = [opaqueRule, thresholdRule, hygieneRule];

const junctionsSheet: Worksheet = {
  id: 'phi-opaque-junctions',
  screen: 'calculations',
  title: texts.say('sheet.junctions'),
  help: texts.say('sheet.junctions.help'),
  parts: [
    {
      list: junctionRows,
      fields: [junctionRow.code, junctionRow.junction],
      derived: [
        whatColumn(junctionMatrix),
        figureColumn(texts.say('column.psi'), [psiRule], 'W/mK'),
        limitColumn([psiRule], 3, 'W/mK'),
        figureColumn(texts.say('column.frsi'), FRSI_RULES, 'none'),
        limitColumn(FRSI_RULES, 2, 'none'),
      ],
      verdict: worstOf([ofJunctions.row, ...JUNCTION_RULES]),
      propose: proposing(junctionMatrix, 'required'),
    },
    waivers(junctionMatrix, ofJunctions.row),
    {
      list: junctionRows,
      title: texts.say('grid.bridges'),
      when: hasFilled(junctionMatrix),
      isPrinted: (facts) => facts.list(junctionRows).some(({ values }) => EXCEPTIONS.some(({ key }) => key in values)),
      fields: [junctionRow.code, ...EXCEPTIONS],
    },
  ],
  ruleIds: idsOf([...Object.values(ofJunctions), ...JUNCTION_RULES]),
};

const elementsSheet: Worksheet = {
  id: 'phi-opaque-elements',
  screen: 'calculations',
  title: texts.say('sheet.elements'),
  help: texts.say('sheet.elements.help'),
  parts: [
    {
      list: elementRows,
      fields: [elementRow.code, elementRow.assembly, elementRow.basement],
      derived: [
        whatColumn(elementMatrix),
        figureColumn(texts.say('column.u'), [uRule], 'W/m2K'),
        limitColumn([uRule], 2, 'W/m2K'),
      ],
      verdict: worstOf([ofElements.row, uRule, ...MOISTURE_RULES, layersRule]),
      propose: proposing(elementMatrix, 'required'),
    },
    {
      list: elementRows,
      title: texts.say('grid.moisture'),
      when: hasFilled(elementMatrix),
      fields: [elementRow.code, elementRow.proof, elementRow.ownLimit, elementRow.simulationSafe, elementRow.evidence],
      derived: [figureColumn(texts.say('column.peak'), [peakRule], 'g/m2'), limitColumn([peakRule], 0, 'g/m2')],
    },
    waivers(elementMatrix, ofElements.row),
  ],
  ruleIds: idsOf([...Object.values(ofElements), uRule, ...MOISTURE_RULES]),
};

const windowForms: Form[] = [
  {
    id: 'phi-opaque-window',
    title: texts.say('form.window'),
    help: texts.say('form.window.help'),
    when: hasUprightWindow,
    fields: [glazed.frame, glazed.glazingU, glazed.windowU, computedWindows.window, glazed.windowInstalledU],
  },
  {
    id: 'phi-opaque-french-window',
    title: texts.say('form.frenchWindow'),
    when: hasWindow(WINDOWS.french),
    fields: [glazed.frenchU, computedWindows.french, glazed.frenchInstalledU],
  },
  {
    id: 'phi-opaque-roof-window',
    title: texts.say('form.roofWindow'),
    when: hasWindow(WINDOWS.roof),
    fields: [glazed.roofTilt, glazed.roofU, computedWindows.roof, glazed.roofInstalledU],
  },
];

const REVIEW_SHEETS: readonly Worksheet[] = [
  junctionsSheet,
  elementsSheet,
  {
    id: 'phi-opaque-windows',
    screen: 'calculations',
    title: texts.say('sheet.windows'),
    when: (facts) => windowForms.some((form) => facts.shows(form)),
    parts: windowForms,
    ruleIds: idsOf(WINDOW_RULES),
  },
  {
    id: 'phi-opaque-materials',
    screen: 'calculations',
    title: texts.say('sheet.materials'),
    parts: [
      { id: 'phi-opaque-surcharge', title: texts.say('form.surcharge'), fields: [system.surcharge] },
      {
        list: materials,
        fields: Object.values(material),
        derived: [{ ...limitColumn([materialRule], undefined, 'W/mK'), label: texts.say('column.needed') }],
        verdict: worstOf([materialRule]),
      },
      { id: 'phi-opaque-drawings', title: texts.say('form.drawings'), fields: Object.values(drawings) },
    ],
    ruleIds: idsOf([layersRule, materialRule, ...DRAWING_RULES]),
  },
];

const zonesSheet: Worksheet = {
  id: 'phi-opaque-zones',
  screen: 'calculations',
  title: texts.say('sheet.zones'),
  help: texts.say('sheet.zones.help'),
  parts: [],
  ruleIds: [zoneRule.id],
  illustration: zoneEmblem,
};

export const WORKSHEETS = [...REVIEW_SHEETS, zonesSheet];

export const systemReport: WorksheetReport = {
  id: 'phi-opaque-report',
  title: texts.say('report'),
  worksheets: [zonesSheet, ...REVIEW_SHEETS],
  resultsLast: true,
  withPhysics: true,
};
