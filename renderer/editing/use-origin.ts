import { computed, type ComputedRef } from 'vue';
import { submission } from '../../core/review/energy-models/fields.ts';
import { originOf } from '../../core/review/energy-models/import/written.ts';
import { readField, type Field } from '../../core/review/fields.ts';
import type { Thing } from '../../core/review/project.ts';
import { modelFilesTexts } from '../screens/models/import/texts.ts';
import { useProject } from '../stores/project.ts';
import { useTexts } from '../use-texts.ts';

/** Says which energy model a cell's value came from, for as long as nobody changes it. */
export function useOrigin(cell: () => { thing: Thing; field: Field }): ComputedRef<string | undefined> {
  const project = useProject();
  const t = useTexts(modelFilesTexts);
  return computed(() => {
    const { thing, field } = cell();
    const from = field.key in thing.values ? originOf(project.stored, thing, field.key) : undefined;
    return from && t('origin', { file: readField(from, submission.fileName) ?? '' });
  });
}
