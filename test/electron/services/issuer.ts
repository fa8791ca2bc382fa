// A process that issues a certificate for each project that it is given, and prints the numbers.
import { openStore } from '../../../db/store.ts';
import { issueCertificate } from '../../../electron/services/certificates.ts';
import { drawDocument } from '../../../electron/services/draw-document.ts';
import { documentContext, readSettings } from '../../../electron/services/settings.ts';

const [folder, schemeId, ...projectIds] = process.argv.slice(2);
const store = openStore(folder);
const context = documentContext(readSettings(store, { reviewerName: 'Ada', officeName: 'Office' }), '1');
for (const projectId of projectIds) {
  console.log((await issueCertificate(store, { projectId, schemeId }, context, drawDocument)).certificate.number);
}
store.close();
