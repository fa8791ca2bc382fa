import '../../../evidence/drop.css';
import { useNotices } from '../../../stores/notices.ts';
import { useTexts } from '../../../use-texts.ts';
import { modelFilesTexts } from './texts.ts';
import { useImporting } from './use-importing.ts';

const PROJECT_FILE = /\.plumbline$/i;
/** A field takes these as evidence. A model is never meant for one, wherever on the screen it lands. */
const MODEL_FILE = /\.(xml|mwp|xls[xmb]?)$/i;

const isOnFrame = ({ target, currentTarget }: DragEvent) =>
  (target as Element).closest('[data-takes-files]') === currentTarget;

function highlight(event: DragEvent, isOn: boolean): void {
  (event.currentTarget as HTMLElement).toggleAttribute('data-dropping', isOn);
}

/** Listeners for an element marked `data-takes-files`. `drop` has to listen in the capturing phase. */
export function useModelDrop() {
  const importing = useImporting();
  const notices = useNotices();
  const t = useTexts(modelFilesTexts);
  return {
    over: (event: DragEvent) =>
      highlight(event, event.dataTransfer?.types.includes('Files') === true && isOnFrame(event)),
    leave: (event: DragEvent) => highlight(event, false),
    drop: (event: DragEvent) => {
      highlight(event, false);
      const [file, another] = event.dataTransfer?.files ?? [];
      if (!file || PROJECT_FILE.test(file.name) || !(isOnFrame(event) || MODEL_FILE.test(file.name))) return;
      event.preventDefault();
      if (another) notices.tell(t('oneFile'), 'not-applicable');
      else importing.read(file);
    },
  };
}
