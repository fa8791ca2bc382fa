export interface FrameSide {
  widthM: number;
  uValue: number;
  spacerPsi: number;
  installPsi: number;
}

export interface WindowBuild {
  widthM: number;
  heightM: number;
  glassUValue: number;
  sides: Record<'left' | 'right' | 'top' | 'bottom', FrameSide>;
}

/** A rectangular window as installed. Each corner is split equally between its two sides. */
export function installedWindow({ widthM, heightM, glassUValue, sides }: WindowBuild): {
  uValue: number;
  glassAreaM2: number;
} {
  const { left, right, top, bottom } = sides;
  // Frames that are wider than the opening share it, and leave no glass.
  const across = Math.min(1, widthM / (left.widthM + right.widthM));
  const up = Math.min(1, heightM / (top.widthM + bottom.widthM));
  const glassWidthM = Math.max(0, widthM - left.widthM - right.widthM);
  const glassHeightM = Math.max(0, heightM - top.widthM - bottom.widthM);
  const glassAreaM2 = glassWidthM * glassHeightM;
  const through = (side: FrameSide, fit: number, outerM: number, innerM: number) =>
    (side.uValue * side.widthM * fit * (outerM + innerM)) / 2 +
    (glassAreaM2 > 0 ? side.spacerPsi * innerM : 0) +
    side.installPsi * outerM;
  const conductance =
    glassUValue * glassAreaM2 +
    through(left, across, heightM, glassHeightM) +
    through(right, across, heightM, glassHeightM) +
    through(top, up, widthM, glassWidthM) +
    through(bottom, up, widthM, glassWidthM);
  const areaM2 = widthM * heightM;
  return areaM2 > 0 ? { uValue: conductance / areaM2, glassAreaM2 } : { uValue: 0, glassAreaM2: 0 };
}
