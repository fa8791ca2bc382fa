import { hash } from 'node:crypto';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { canonicalJson, fingerprint } from '../../core/base/fingerprint.ts';
import { firstBrokenRevision } from '../../core/formats/change-log.ts';
import { editsOf } from '../../core/formats/merge/history.ts';
import { filesInLog } from '../../core/formats/project-file/evidence.ts';
import { model } from '../../core/product.ts';
import { applyChanges } from '../../core/review/changes.ts';
import { LIBRARY_ID } from '../../core/review/library.ts';
import { emptyProject } from '../../core/review/project.ts';
import { openStore, type Store } from '../../db/store.ts';
import { verifyCertificate } from '../../electron/signing/verify.ts';
import type { Ledger } from './workload.ts';

/** Those already found intact, by their bytes. */
const verified = new Set<string>();

export const storeFile = (dataDir: string) => join(dataDir, 'plumbline.sqlite');

function readTables(dataDir: string) {
  const db = new Database(storeFile(dataDir), { readonly: true });
  try {
    return {
      isSound: db.pragma('integrity_check', { simple: true }) === 'ok' && !db.prepare('PRAGMA foreign_key_check').get(),
      projectIds: db.prepare('SELECT id FROM projects').pluck().all() as string[],
    };
  } finally {
    db.close();
  }
}

async function* projectFaults(store: Store, id: string) {
  const { project, revision } = store.projects.open(id);
  const log = store.log.all(id);
  const changes = log.flatMap((entry) => entry.changes);
  const cellsOf = ({ things }) => canonicalJson(Object.fromEntries(things));
  if (revision !== log.length || firstBrokenRevision(log)) yield `The log of ${id} is broken`;
  if (cellsOf(project) !== cellsOf(applyChanges(emptyProject(id), changes))) yield `The cells of ${id} are not its log`;
  for (const file of filesInLog(model, log)) {
    if ((await store.evidence.sizeIfWhole(file)) === undefined) yield `The file ${file} is lost`;
  }
}

function isIntact(store: Store, pdf: Uint8Array, number: string): boolean {
  const { integrity, head, key, recomputation } = verifyCertificate(store, pdf, number);
  return integrity === 'intact' && head.number === number && key.trust !== 'unknown' && recomputation.state === 'same';
}

function* certificateFaults(store: Store, projectIds: string[], ledger: Ledger) {
  const all = projectIds.flatMap((project) =>
    store.certificates.of(project).map(({ id }) => store.certificates.get(project, id)),
  );
  if (new Set(all.map(({ certificate }) => certificate.number)).size < all.length) yield 'A number was given twice';
  for (const { certificate, pdf } of all) {
    const { number, inputs, inputsFingerprint, results } = certificate;
    if (fingerprint(inputs.things) !== inputsFingerprint || results.length === 0) yield `${number} lacks its record`;
    const seen = `${number} ${hash('sha256', pdf)}`;
    if (verified.has(seen) || isIntact(store, pdf, number)) verified.add(seen);
    else yield `The PDF of ${number} is not intact`;
  }
  for (const { id, number } of ledger.certificates) {
    const isThere = all.some(({ certificate }) => certificate.id === id && certificate.number === number);
    if (!isThere) yield `Certificate ${number} is lost`;
  }
}

function* ledgerFaults(store: Store, projectIds: string[], { edits, imports }: Ledger) {
  const stored = new Set(projectIds.flatMap((project) => editsOf(store.log.all(project)).map(({ id }) => id)));
  for (const { id } of edits) if (!stored.has(id)) yield `Edit ${id} is lost`;
  for (const { projectId, entryIds, isAcknowledged } of imports) {
    const count = entryIds.filter((id) => stored.has(id)).length;
    const things = count > 0 ? canonicalJson([...store.projects.open(projectId).project.things.values()]) : '';
    const isWhole = entryIds.every((id) => stored.has(id) && things.includes(`${id}.txt`));
    if (!isWhole && (count > 0 || isAcknowledged)) yield `An import of ${projectId} is not whole`;
  }
  for (const id of projectIds) if (store.log.heads(id).length === 0) yield `Project ${id} is empty`;
}

/** Opens a store that no process holds, and lists all that is lost or half done. */
export async function audit(dataDir: string, ledger: Ledger): Promise<string[]> {
  const store = openStore(dataDir);
  try {
    const { isSound, projectIds } = readTables(dataDir);
    const faults = isSound ? [] : ['The integrity check fails'];
    const ownIds = projectIds.filter((id) => id !== LIBRARY_ID);
    for (const id of ownIds) faults.push(...(await Array.fromAsync(projectFaults(store, id))));
    faults.push(...ledgerFaults(store, ownIds, ledger));
    return [...faults, ...certificateFaults(store, ownIds, ledger)];
  } finally {
    store.close();
  }
}
