// BRI Data No. 161, tables 5.3.1-1 to 5.3.1-3. The U-values include the glass edge.

export interface DefaultMember {
  widthMm: number;
  u: number;
  uWithBlind: number;
  solarGain: number;
}

const member = (widthMm: number, u: number, uWithBlind: number, solarGain: number): DefaultMember => ({
  widthMm,
  u,
  uWithBlind,
  solarGain,
});

export const WALL_SYSTEMS = ['aluminium-single', 'aluminium-double', 'thermally-broken'] as const;
export const INSET_KINDS = ['sliding', 'casement', 'fixed'] as const;
export const COUPLING_KINDS = ['mullion', 'transom'] as const;

/** Unitised walls are `aluminium-double`, whatever their glass. */
export const SYSTEM_MEMBERS: Record<(typeof WALL_SYSTEMS)[number], DefaultMember & { spandrelU: number }> = {
  'aluminium-single': { ...member(60, 13.5, 9, 0.2), spandrelU: 3.5 },
  'aluminium-double': { ...member(80, 11, 8, 0.2), spandrelU: 3.5 },
  'thermally-broken': { ...member(80, 6.5, 5.5, 0.1), spandrelU: 2 },
};

export type InsetMemberKind = (typeof INSET_KINDS)[number] | (typeof COUPLING_KINDS)[number];

const INSET_MEMBERS: Record<InsetMemberKind, Record<'aluminium' | 'broken', DefaultMember>> = {
  sliding: { aluminium: member(50, 15, 11.5, 0.27), broken: member(50, 10, 8.5, 0.14) },
  casement: { aluminium: member(60, 12, 10, 0.26), broken: member(60, 8, 7, 0.14) },
  fixed: { aluminium: member(20, 22, 15.5, 0.26), broken: member(20, 14, 11, 0.11) },
  mullion: { aluminium: member(70, 7, 5.5, 0.26), broken: member(70, 4, 3.5, 0.14) },
  transom: { aluminium: member(100, 7, 5.5, 0.26), broken: member(100, 2.5, 2.3, 0.14) },
};

export function insetMember(kind: InsetMemberKind, isThermallyBroken: boolean): DefaultMember {
  return INSET_MEMBERS[kind][isThermallyBroken ? 'broken' : 'aluminium'];
}
