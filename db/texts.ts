import { defineTexts } from '../core/base/messages.ts';

export const storeTexts = defineTexts('store', {
  newer:
    '“{file}” was written by a newer version of Plumbline (data format {version}; this one reads up to {known}). It has not been changed. Update Plumbline to open it.',
  damaged:
    '“{file}” is damaged, or is not a Plumbline store. It has not been changed. Open the app to restore a backup.',
  restoredSince:
    'A change made before a backup was restored has not been stored. Check your last entries, and make it again if it is still wanted.',
  noRoom: 'The disk that holds “{folder}” is full. Make some room and start again; nothing stored is lost.',
  unavailable: 'Plumbline cannot keep its data in “{folder}”. Check that it is a folder that you may write to.',
  projectNotFound: 'There is no such project.',
  projectExists: 'Another project already has this id.',
  certificateNotFound: 'This project has no such certificate.',
  evidenceMissing:
    'An attached file ({file}) is missing from Plumbline’s data folder. Attach it again, or open a project file that holds it.',
  evidenceDamaged:
    'An attached file ({file}) is damaged in Plumbline’s data folder. Attach it again, or open a project file that holds it.',
  evidenceTooLarge: 'This file is too large. A photo or document may be up to {megabytes, number} MB.',
});
