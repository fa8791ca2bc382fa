import { defineTexts } from '../base/messages.ts';

export const formatTexts = defineTexts('formats', {
  'project.notProject': '“{file}” is not a Plumbline project file.',
  'project.damaged': '“{file}” is damaged and cannot be opened. Ask for another copy.',
  'project.newer':
    '“{file}” comes from a newer version of Plumbline (file format {version}; this one reads up to {known}). Update Plumbline to open it.',
  'project.unknownScheme':
    '“{file}” is reviewed under “{scheme}”, a scheme that this version of Plumbline does not have. Update Plumbline to open it.',
  'project.unknownContent': '“{file}” holds something that this version of Plumbline cannot take.',
  'project.oversized':
    '“{file}” is too large. A project file may hold up to {gigabytes, number} GB in {parts, number} parts: {evidenceMegabytes, number} MB for each photo or document, and {dataMegabytes, number} MB of other data.',
  'project.tooManyValues': 'Its project, its history and its certificates may each hold {values, number} values.',
  'project.tooManyBranches': 'Its history may branch {branches, number} times.',

  'damage.archive': 'It is cut short, or cannot be unpacked.',
  'damage.partMissing': '{part} is missing.',
  'damage.partAltered': '{part} does not match its checksum.',
  'damage.partUnreadable': '{part} cannot be read.',
  'damage.partMalformed': '{part} is not as expected at {path}.',
  'damage.partNested': '{part} is nested more than {levels, number} levels deep.',
  'damage.mergedEdits': 'The edits that were merged into it do not follow from one another.',
  'damage.conflict': 'A conflict is not about an entry of this project, or offers a value that the entry cannot take.',
  'damage.logEntry': 'Entry {revision, number} of its history does not follow from those before it.',
  'damage.logMismatch': 'Its history does not lead to the project that it holds.',
  'damage.certificate': 'Certificate {number} does not match the inputs that it rests on.',

  'workbook.notWorkbook': '“{file}” is not an .xlsx workbook. Save it as one from the spreadsheet program.',
  'workbook.damaged': '“{file}” is damaged and cannot be read as a workbook. Ask for another copy.',
  'workbook.old': '“{file}” is in an old Office format, such as .xls. Save it as .xlsx.',
  'workbook.locked': '“{file}” is protected by a password. Save a copy without one.',
  'workbook.tooLarge':
    '“{file}” is too large. A workbook may hold {megabytes, number} MB unpacked in {parts, number} parts, {rows, number} rows a sheet and {cells, number} cells in all.',

  'xml.malformed': 'The XML is damaged or cut short at line {line}. Ask for another copy.',
  'xml.entities': 'The XML declares entities of its own, which Plumbline does not expand.',
  'xml.tooDeep': 'The XML is nested more than {levels, number} levels deep at line {line}.',
  'xml.tooManyElements': 'The XML is too large. It may hold {elements, number} elements.',
  'request.tooLarge': 'This is too much to store in one step, which may be up to {megabytes, number} MB.',
  'storage.writeFailed':
    'The disk would take no more, so this step was not stored. It may be full or failing. Free some space and try again.',
  'json.nesting': 'The JSON is nested more than {levels, number} levels deep.',
  'json.values': 'The JSON is too large. It may hold {values, number} values.',
  'text.notUnicode': 'Line {line} is not UTF-8 or UTF-16 text. Save the file as UTF-8.',
  'json.empty': 'The input is empty. JSON is expected.',
  'json.cutShort': 'The JSON ends too early, at line {line}. A closing bracket or quotation mark may be missing.',
  'json.unexpected': 'Not valid JSON at line {line}, column {column}.',
  'json.unexpectedNear': 'Not valid JSON at line {line}, column {column}, at “{near}”.',
  'json.twice': '“{name}” is given twice, the second time at line {line}.',
});
