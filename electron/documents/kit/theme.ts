// Every length in the kit is in points.

export const COLOUR = {
  ink: '#17212b',
  muted: '#5b6775',
  hairline: '#cfd6dc',
  tint: '#f2f5f6',
  paper: '#ffffff',
  accent: '#0f5c63',
  pass: '#1a7047',
  fail: '#b3261e',
  incomplete: '#8a5a00',
  decision: '#5b46b0',
} as const;

export const SPACE = { xs: 2, s: 4, m: 8, l: 12, xl: 20, xxl: 32 } as const;

export const HAIRLINE = 0.5;

export const PAPER = {
  a4: { width: 595.28, height: 841.89 },
  letter: { width: 612, height: 792 },
} as const;

export type Weight = 'regular' | 'strong';

export interface TextStyle {
  size: number;
  /** From one baseline to the next. */
  leading: number;
  weight: Weight;
  colour: string;
}

export const TYPE = {
  small: { size: 7.5, leading: 10.5, weight: 'regular', colour: COLOUR.muted },
  body: { size: 8.75, leading: 12.5, weight: 'regular', colour: COLOUR.ink },
  lead: { size: 10.5, leading: 15, weight: 'regular', colour: COLOUR.ink },
  heading: { size: 13, leading: 18, weight: 'strong', colour: COLOUR.accent },
  title: { size: 21, leading: 27, weight: 'strong', colour: COLOUR.ink },
  display: { size: 36, leading: 44, weight: 'regular', colour: COLOUR.accent },
} as const satisfies Record<string, TextStyle>;

export const strong = (style: TextStyle): TextStyle => ({ ...style, weight: 'strong' });
export const coloured = (style: TextStyle, colour: string): TextStyle => ({ ...style, colour });
export const muted = (style: TextStyle): TextStyle => coloured(style, COLOUR.muted);
