import { fingerprint } from '../../../base/fingerprint.ts';
import type { Message } from '../../../base/messages.ts';
import { readField } from '../../fields.ts';
import type { Project, Thing } from '../../project.ts';
import type { Fault } from '../faults.ts';
import { junction, type TemplateId } from '../fields.ts';
import { junctionTexts as texts } from '../texts.ts';
import { TEMPLATES } from './index.ts';
import { Inputs, type Sketch } from './template.ts';

export interface TemplateStatus {
  id: TemplateId;
  /** What it would draw now. Absent while it has faults. */
  sketch: Sketch | undefined;
  /** What `junction.builtFrom` holds if the boxes were drawn from today's inputs. */
  basis: string;
  isOutOfDate: boolean;
  /** What keeps it from being drawn again. */
  faults: Fault[];
  /** What it simplifies. */
  notes: Message[];
}

/** Nothing for a junction that follows no template. */
export function templateStatus(project: Project, thing: Thing): TemplateStatus | undefined {
  const id = readField(thing, junction.template);
  if (!id) return undefined;
  const template = TEMPLATES[id];
  const inputs = new Inputs(project, thing);
  const sketch = template.draw(inputs);
  const basis = JSON.stringify(fingerprint([id, inputs.read]));
  const bridged = inputs.elements.filter(({ isBridged }) => isBridged);
  return {
    id,
    sketch,
    basis,
    isOutOfDate: !sketch || readField(thing, junction.builtFrom) !== basis,
    faults: inputs.faults.all,
    notes: [
      ...(template.note ? [template.note] : []),
      ...bridged.map(({ label }) => texts.say('template.bridged', { name: label })),
    ],
  };
}
