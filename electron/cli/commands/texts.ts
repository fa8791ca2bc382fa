import { defineTexts } from '../../../core/base/messages.ts';

export const commandTexts = defineTexts('command', {
  'option.json': 'print the result as JSON',
  'option.scheme': 'which review, where the project has several',
  'option.units': 'units for figures (default: the scheme’s; in a PDF, the stored choice first)',
  'option.paper': 'paper size (default: the stored choice, else the scheme’s)',
  'option.reviewer': 'the reviewer’s name (default: the stored one)',
  'option.office': 'the office’s name (default: the stored one)',
  'argument.project': 'a .plumbline project file, or - for standard input',

  samples: 'write the sample projects as files',
  'samples.out': 'the folder to write them to',
  review: 'evaluate a project file',
  'review.pdf': 'also write the review report',
  issue: 'take a project file into the store and issue its certificate',
  'issue.out': 'where to write the certificate',
  calc: 'run one calculation on JSON input',
  'calc.method': 'the method’s name',
  'calc.file': 'a JSON file, or - for standard input',
  'calc.list': 'list the methods',
  'calc.schema': 'print the method’s input as JSON Schema',
  'calc.json': 'accepted for symmetry: the result is always JSON',

  'column.file': 'File',
  'column.scheme': 'Scheme',
  'column.sample': 'Sample',
  'column.code': 'Rule',
  'column.title': 'Requirement',
  'column.value': 'Value',
  'column.limit': 'Limit',
  'column.outcome': 'Outcome',

  'review.heading': '{name}: {title} ({stage})',
  'review.advice': '{outcome} (advice)',
  'review.none': '“{file}” has no review. Open it in Plumbline and choose a scheme.',
  'review.several': '“{file}” has several reviews. Choose one with --scheme: {schemes}.',
  'review.written': 'Review report written to {file}',

  'issue.issued': 'Certificate {number} written to {file}',
  'issue.supersedes': 'It supersedes certificate {number}.',
  'issue.again':
    'Certificate {number} was issued earlier on these same inputs, by {reviewerName} of {officeName}. This is the same PDF.',
  'issue.noSigner':
    'A certificate needs the reviewer’s name and the office’s name. Give --reviewer and --office, or enter them in the app’s Settings.',
  'issue.storeIsAhead':
    'The store holds later changes to this project than “{file}” does. Issue it from the app, or save the project to a file again.',
  'issue.notWritten':
    'Certificate {number} is issued and stored, but its PDF could not be written. Run the command again to write it.',

  'calc.noMethod': 'Name a method: {methods}.',
  'calc.unknownMethod': 'There is no method “{method}”. The methods are: {methods}.',
  'calc.noFile': 'Name the input file, or - for standard input.',
  'calc.notFinite': 'These inputs give no figure for {path}. Check them for a zero or a value of the wrong size.',

  'file.standardInput': 'standard input',
  'file.cannotRead': 'Cannot read “{file}”: {cause}.',
  'file.cannotWrite': 'Cannot write “{file}”: {cause}.',
  'file.isInput': 'Cannot write “{file}”: it is the project file itself.',
  'file.tooLarge': 'Cannot read “{file}”: it is larger than {megabytes, number} MB.',
  'file.cause':
    '{code, select, ENOENT {there is no such file or folder} EISDIR {it is a folder} ENOTDIR {part of its path is not a folder} EEXIST {a file is in the way} EACCES {permission is denied} EPERM {permission is denied} EROFS {the disk is read-only} ENOSPC {the disk is full} EBUSY {another program is using it} ENAMETOOLONG {its name is too long} special {it is not an ordinary file} other {the system reports {code}}}',
});
