import { supersededNumbers, type IssuedCertificate, type Revocation } from '../certificate.ts';

export const CERTIFICATE_STATES = ['current', 'out-of-date', 'superseded', 'revoked'] as const;
export type CertificateState = (typeof CERTIFICATE_STATES)[number];

/** A certificate without its bulk. `projectId` is the project that holds it in this store. */
export interface Registered extends Omit<IssuedCertificate, 'inputs' | 'results'> {
  /** False if it came in a project file, and so is only as good as its signature. */
  isOurs: boolean;
  /** As they were when it was issued. */
  projectName: string;
  reference: string;
  address: string;
  /** The earliest, where several laptops have revoked it. */
  revocation?: Revocation;
}

export interface Entry extends Registered {
  successor?: { number: string; reason?: string };
}

/** Takes them in the order in which they reached the store: numbers from before there were series can repeat. */
export function withSuccessors<One extends Registered>(registered: readonly One[]): (One & Entry)[] {
  const successors = new Map<string, Entry['successor']>();
  const entries = registered.toReversed().map((one): One & Entry => {
    const keyOf = (number: string) => `${one.projectId} ${one.schemeId} ${number}`;
    const successor = successors.get(keyOf(one.number));
    for (const number of supersededNumbers(one)) {
      successors.set(keyOf(number), { number: one.number, reason: one.supersedeReason });
    }
    return successor ? { ...one, successor } : one;
  });
  return entries.reverse();
}

/** Neither superseded nor revoked, though it may be out of date. */
export function stands({ successor, revocation }: Pick<Entry, 'successor' | 'revocation'>): boolean {
  return !successor && !revocation;
}
