import { defineTexts } from '../../core/base/messages.ts';

export const backupTexts = defineTexts('backup', {
  unanswered:
    '“{file}” was found damaged and has been kept aside. Open the app to restore a backup or to start empty. Nothing has been changed.',
  notFound: 'That backup is no longer there.',
  damaged: 'The backup “{file}” is damaged. Nothing has been changed. Choose another.',
  newer:
    'The backup “{file}” was made by a newer version of Plumbline. Nothing has been changed. Update Plumbline to restore it.',
  storeDamaged:
    'Plumbline’s data is damaged and could not be copied. Earlier backups are untouched. Close Plumbline and start it again to restore one.',
  copyDamaged: 'The copy in “{folder}” could not be read back. Earlier backups are untouched. Try another disk.',
  cannotWrite: 'The backup could not be written to “{folder}” ({cause}). Earlier backups are untouched.',
  diskFull: 'There is no room for the backup in “{folder}”. Earlier backups are untouched.',
  notAbsolute: 'Type the folder’s full path, starting from the drive or the root.',
  noFolder: 'There is no folder “{folder}”. If it is on a drive or a network, check that it is connected.',
  insideStore: '“{folder}” is inside Plumbline’s own data folder. Choose one elsewhere, best on another disk.',
  noneThere: 'There is no Plumbline backup in “{folder}”.',
  chooseFirst: 'Choose a folder first.',
  busy: 'A backup or a restore is already under way.',
});
