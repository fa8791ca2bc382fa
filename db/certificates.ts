import { Refusal } from '../core/base/refusal.ts';
import type { CertificateWithPdf } from '../core/formats/project-file/contents.ts';
import type { IssuedCertificate } from '../core/review/certificate.ts';
import { counterOf, formatNumber, type NumberRequest } from '../core/review/register/numbering.ts';
import type { Connection } from './connection.ts';
import { numberSeries } from './number-series.ts';
import { registerQueries } from './register.ts';
import { storeTexts as texts } from './texts.ts';

/** A number that this store can give. It is spent only when a certificate is stored under it. */
export interface OwnNumber {
  counter: string;
  serial: number;
  number: string;
}

const parseRecord = (record: string) => JSON.parse(record) as IssuedCertificate;

export function certificateQueries(db: Connection) {
  const records = db
    .prepare<[string], string>('SELECT record FROM certificates WHERE project_id = ? ORDER BY rowid')
    .pluck();
  const byId = db.prepare<[string, string], { record: string; pdf: Uint8Array }>(
    'SELECT record, pdf FROM certificates WHERE project_id = ? AND id = ?',
  );
  const lastSerial = db
    .prepare<[string], number | null>('SELECT max(serial) FROM certificates WHERE series = ?')
    .pluck();
  const withNumber = db.prepare<[string], { projectId: string; id: string }>(
    'SELECT project_id AS projectId, id FROM certificates WHERE number = ?',
  );
  const insert = db.prepare(`
    INSERT INTO certificates (project_id, id, number, series, serial, issued_at, record, pdf)
    VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (project_id, id) DO NOTHING`);
  const installation = numberSeries(db);
  const register = registerQueries(db);

  return {
    ...installation,
    ...register,

    /** More than one only where a project was copied, or a number came from elsewhere. */
    numbered: (number: string) => withNumber.all(number),

    /** In the order in which they reached this store. */
    of: (projectId: string): IssuedCertificate[] => records.all(projectId).map(parseRecord),

    get(projectId: string, id: string): CertificateWithPdf {
      const row = byId.get(projectId, id);
      if (!row) throw new Refusal(texts.say('certificateNotFound'));
      return {
        certificate: parseRecord(row.record),
        pdf: new Uint8Array(row.pdf),
        revocations: register.revocationsOf(id),
      };
    },

    /** The one after the last that this store gave, passing over any that a certificate bears already. */
    nextNumber(request: NumberRequest): OwnNumber {
      const series = installation.series();
      const counter = counterOf(request, series);
      for (let serial = (lastSerial.get(counter) ?? 0) + 1; ; serial += 1) {
        const number = formatNumber(request, series, serial);
        if (!withNumber.get(number)) return { counter, serial, number };
      }
    },

    /** False if the project has it already. Without `own`, it was issued elsewhere. */
    add(projectId: string, { certificate, pdf }: CertificateWithPdf, own?: OwnNumber): boolean {
      const { id, number, issuedAt } = certificate;
      const record = JSON.stringify(certificate);
      return (
        insert.run(projectId, id, number, own?.counter ?? null, own?.serial ?? null, issuedAt, record, pdf).changes > 0
      );
    },
  };
}
