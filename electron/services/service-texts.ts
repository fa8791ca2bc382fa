import { defineTexts } from '../../core/base/messages.ts';

export const serviceTexts = defineTexts('service', {
  'input.missing': 'Missing.',
  'input.expected':
    'Must be {expected, select, number {a number} int {a whole number} string {text} boolean {true or false} array {a list} tuple {a list} object {an object} record {an object} other {of type {expected}}}, not {found}.',
  'input.aList': 'a list',
  'input.anObject': 'an object',
  'input.outOfRange': 'a number of that size',
  'input.least':
    '{origin, select, array {Needs at least {limit, plural, one {# entry} other {# entries}}} string {Needs at least {limit, plural, one {# character} other {# characters}}} other {Must be at least {figure}}}.',
  'input.most':
    '{origin, select, array {Takes at most {limit, plural, one {# entry} other {# entries}}} string {Takes at most {limit, plural, one {# character} other {# characters}}} other {Must be at most {figure}}}.',
  'input.above': 'Must be more than {figure}.',
  'input.below': 'Must be less than {figure}.',
  'input.oneOf': 'Must be one of: {options}.',
  'input.unknownField': 'There is no such field. Check its spelling.',
  'input.invalid': 'This value cannot be used here.',
  'input.more': '… and {count, plural, one {# more problem} other {# more problems}}.',

  'request.malformed': 'The request could not be read.',
  'request.notFound': 'There is nothing at this address.',
  'failure.unexpected': 'Something went wrong in Plumbline, and this step was not completed. Earlier work is kept.',
  'failure.diskFull': 'The disk is full, so this step was not stored. Free some space and try again.',
  'failure.busy': 'Another program is holding Plumbline’s data, so this step was not stored. Try again.',
  'failure.notWritable': 'Plumbline could not write there. Check the folder and its permissions.',

  'logo.notImage': 'The logo must be a PNG or JPEG image.',
  'logo.tooLarge': 'The logo may be up to 1 MB.',
  'logo.tooManyPixels': 'The logo may be up to {pixels, number} pixels wide and high.',
  'logo.unprintable': 'This image cannot be printed. It may be damaged; save it again as PNG or JPEG.',

  'sample.unknown': 'There is no sample “{id}”.',
  'sample.reviewer': 'Sample Reviewer',
  'sample.office': 'Sample Office (not a real office)',

  'review.notFound': 'This project is not reviewed under “{scheme}”.',
  'thing.notFound': '{kind}: it is not in this project, or no longer.',

  'issue.blocked': 'The certificate cannot be issued yet.',
  'issue.noSigner': 'A certificate needs the reviewer’s name and the office’s name. Enter them in Settings.',
  'issue.unchanged': 'Certificate {number} was issued on these same inputs, and still stands.',
  'issue.overtaken': 'The project changed while its certificate was being made. Nothing was issued; try again.',
  'issue.nothingToSupersede': 'That certificate has been superseded or revoked meanwhile. Nothing was issued.',
  'issue.afterRevoked': 'Certificate {number}, on these same inputs, was revoked by {by}: {reason}',
  'issue.givePassphrase': 'Set PLUMBLINE_PASSPHRASE, or give --passphrase-file.',
  'reason.missing': 'Give a reason.',
  'revoke.noName': 'A revocation needs the reviewer’s name. Enter it in Settings.',
  'revoke.already': 'Certificate {number} was already revoked by {by} on {day}.',

  'import.added': 'Opened “{name}”.',
  'import.unchanged': '“{name}” is already here, with all that this file holds.',
  'import.older': '“{name}” is already here, with later changes than this file has. Nothing was changed.',
  'import.updated':
    '“{name}” was brought up to date with {count, plural, one {# change} other {# changes}} from this file.',
  'import.certificates':
    '“{name}” is already here, and gained {count, plural, one {# certificate} other {# certificates}} from this file.',
  'import.revocations': '“{name}” is already here.',
  'import.revoked': 'The file revokes {count, plural, one {# certificate} other {# certificates}}.',
  'import.copied':
    'This file tells the history of “{name}” differently, so it cannot be merged and was opened as a separate copy. Your own project is as it was.',
  'import.merged':
    '{count, plural, one {# change from this file was} other {# changes from this file were}} merged into “{name}”. {conflicts, plural, =0 {Nothing conflicts.} one {# entry needs your choice.} other {# entries need your choice.}}',
  'import.cancelled': 'Opening the file was cancelled. Nothing was changed.',
  'import.lacksFile': '“{file}” lacks a photo or document that the project refers to.',
  'upload.notFound': 'The file is no longer being opened. Open it again.',
  'upload.incomplete': '“{file}” did not arrive whole. Open it again.',
  'export.filesLost':
    'The project was not saved: {count, plural, one {this has a file that is} other {these have files that are}} missing or damaged in Plumbline’s data folder. Attach the same files again, or remove what is listed.',

  'file.untitled': 'Untitled project',
  'file.attachment': 'Attachment',
  'file.review-report': 'Review report',
  'file.draft-certificate': 'Draft {issues, select, letter {design letter} statement {statement} other {certificate}}',
  'report.notFound': 'This scheme has no such report.',
  'file.physics-report': 'Building physics report',
  'file.model-report': 'Model review report',
  'file.test-report': 'Airtightness test report',
  'file.visit-report': 'Visit report',
  'file.feedback-letter': 'Feedback letter',
  'file.blank-checklists': 'Blank checklists',
  'file.blank-test-sheet': 'Blank test sheet',
  'file.certificate': '{issues, select, letter {Design letter} statement {Statement} other {Certificate}} {number}',
});
