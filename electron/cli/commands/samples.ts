import { resolve } from 'node:path';
import { PROJECT_EXTENSION } from '../../../core/formats/project-file/contents.ts';
import { writeProjectFile } from '../../../core/formats/project-file/write.ts';
import { buildSample, SAMPLES } from '../../services/samples.ts';
import { translatorFor } from '../../services/texts.ts';
import { makeFolder, prepareOutput } from './files.ts';
import { joinLines, printJson, tableLines } from './output.ts';
import { commandTexts as texts } from './texts.ts';

export interface SamplesOptions {
  out: string;
  json?: boolean;
}

export function writeSamples({ out, json }: SamplesOptions): void {
  const translator = translatorFor();
  makeFolder(out);
  const written = SAMPLES.map(({ sample, scheme }) => {
    const file = resolve(out, `${sample.id}.${PROJECT_EXTENSION}`);
    prepareOutput(file)(writeProjectFile(buildSample(sample)));
    return { file, scheme: scheme.id, title: translator.text(sample.title) };
  });
  if (json) {
    printJson(written.map(({ file, scheme }) => ({ file, scheme })));
    return;
  }
  const headings = (['sample', 'scheme', 'file'] as const).map((name) => translator.text(texts.say(`column.${name}`)));
  const rows = written.map(({ file, scheme, title }) => [title, scheme, file]);
  console.log(joinLines(tableLines(headings, rows)));
}
