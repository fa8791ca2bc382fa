import { fileNameOf } from '../../core/review/evidence/describe.ts';
import { attachment } from '../../core/review/evidence/fields.ts';
import type { Rendition } from '../../core/review/evidence/attach.ts';
import { readField } from '../../core/review/fields.ts';
import type { Thing } from '../../core/review/project.ts';
import { api, ask } from '../api/client.ts';
import { deliver } from '../api/deliver.ts';

export function pictureUrl(attached: Thing, size: Rendition): string | undefined {
  const sha256 = readField(attached, attachment[size]);
  return sha256 && `/api/evidence/${sha256}`;
}

export async function storeFile(bytes: ArrayBuffer): Promise<string> {
  return (await ask(api.evidence.$post({}, { init: { body: bytes } }))).sha256;
}

export async function saveOriginal(attached: Thing): Promise<void> {
  const param = { sha256: readField(attached, attachment.original) ?? '' };
  const json = { name: fileNameOf(attached) };
  deliver(await ask(api.evidence[':sha256{[0-9a-f]{64}}'].save.$post({ param, json })));
}
