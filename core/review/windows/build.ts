import type { Draft, Entries } from '../draft.ts';
import type { ThingRef } from '../project.ts';
import { windowFixings, windowFrames, windowPanels, windowPanes, windows, type windowUnit } from './fields.ts';

export interface WindowParts {
  panes?: Entries<typeof windowPanes.fields>[];
  panels?: Entries<typeof windowPanels.fields>[];
  frames?: Entries<typeof windowFrames.fields>[];
  fixings?: Entries<typeof windowFixings.fields>[];
}

/** One pane in a frame whose figures are typed, unless the entries say otherwise. */
export function addWindow(draft: Draft, entries: Entries<typeof windowUnit> = {}, parts: WindowParts = {}): ThingRef {
  const made = draft.add(windows, { build: 'one-pane', frameFrom: 'typed', ...entries });
  for (const pane of parts.panes ?? []) draft.add(windowPanes, pane, made);
  for (const panel of parts.panels ?? []) draft.add(windowPanels, panel, made);
  for (const frame of parts.frames ?? []) draft.add(windowFrames, frame, made);
  for (const fixing of parts.fixings ?? []) draft.add(windowFixings, fixing, made);
  return made;
}

/** The same ψ on all four edges, as entries of a window. */
export const installedWith = (psi: number) => ({ headPsi: psi, sillPsi: psi, leftPsi: psi, rightPsi: psi });
