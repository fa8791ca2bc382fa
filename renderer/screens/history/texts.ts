import { defineTexts } from '../../../core/base/messages.ts';

export const historyTexts = defineTexts('history', {
  title: 'History',
  help: 'Every change is kept. Undo adds an entry and erases none.',
  'action.create': 'Project created',
  'action.undo': 'Undo',
  'action.redo': 'Redo',
  'action.merge': 'Merged from a file',
  brought: 'The merge brought {count, plural, one {# edit} other {# edits}} made elsewhere',
  added: 'added',
  removed: 'removed',
  moved: 'moved',
  empty: 'empty',
  to: 'changed to',
  more: 'Show {count, number} more',
  older: 'Show older changes',
  undoLast: 'Undo the last change',
});
