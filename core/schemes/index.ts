import type { Scheme } from '../review/scheme.ts';
import { jpCec2009 } from './japan/cec-2009/index.ts';
import { jpBels } from './japan/bels/index.ts';
import { jpCompliance } from './japan/compliance/index.ts';
import { jpHousingSheet } from './japan/housing-sheet/index.ts';
import { jpLowCarbon } from './japan/low-carbon/index.ts';
import { klimahaus2025 } from './klimahaus-2025/index.ts';
import { krZeb2025 } from './kr-zeb-2025/index.ts';
import { phiBuilding } from './phi-building/index.ts';
import { phiOpaque } from './phi-opaque/index.ts';
import { phius2021 } from './phius-2021/index.ts';

/** Every scheme that the app offers. A new one is a folder beside this file and a line here. */
export const SCHEMES: readonly Scheme[] = [
  phius2021,
  klimahaus2025,
  phiBuilding,
  phiOpaque,
  jpCompliance,
  jpBels,
  jpLowCarbon,
  jpHousingSheet,
  jpCec2009,
  krZeb2025,
];
