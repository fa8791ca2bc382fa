import { emptyModel, type EnergyModel } from '../../../review/energy-models/model/index.ts';
import { findAll, textAt, type XmlElement } from '../../xml.ts';

export function readWufi(root: XmlElement, name: string): EnergyModel[] {
  return findAll(root, 'Variants/Variant').map((variant) =>
    emptyModel({ kind: 'wufi', caseId: textAt(variant, 'IdentNr') ?? name }),
  );
}
