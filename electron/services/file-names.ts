import type { Translator } from '../../core/base/translator.ts';
import { building } from '../../core/review/building.ts';
import { readField } from '../../core/review/fields.ts';
import { buildingOf, type Project } from '../../core/review/project.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { translatorFor } from './texts.ts';

/** Most systems allow 255 bytes. Two parts of this length leave room for a dash, an extension and " (2)". */
const LONGEST_PART_BYTES = 110;
const UNSAFE = /[<>:"/\\|?*\p{Cc}\p{Bidi_Control}\s]+/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;

function safePart(text: string): string {
  let part = '';
  for (const character of text
    .toWellFormed()
    .normalize('NFC')
    .replace(UNSAFE, ' ')
    .replace(/^[-. ]+/, '')) {
    if (Buffer.byteLength(part + character) > LONGEST_PART_BYTES) break;
    part += character;
  }
  return part.replace(/[. ]+$/, '');
}

const avoidingDevices = (name: string) => (WINDOWS_DEVICE.test(name) ? `_${name}` : name);

/** A name that came with a file, made safe. Its extension survives any shortening. */
export function safeFileName(name: string): string {
  const extension = /\.[a-z\d]{1,16}$/i.exec(name)?.[0] ?? '';
  const stem = safePart(name.slice(0, name.length - extension.length));
  return avoidingDevices((stem || translatorFor().text(texts.say('file.attachment'))) + extension);
}

export function projectName(project: Project, translator: Translator): string {
  return readField(buildingOf(project), building.name) ?? translator.text(texts.say('file.untitled'));
}

/** "Elm Street - Review report.pdf", with nothing in it that any system forbids. */
export function fileNameFor(project: Project, translator: Translator, extension: string, subject = ''): string {
  const name = safePart(projectName(project, translator)) || translator.text(texts.say('file.untitled'));
  const stem = [name, safePart(subject)].filter((part) => part !== '').join(' - ');
  return avoidingDevices(`${stem}.${extension}`);
}
