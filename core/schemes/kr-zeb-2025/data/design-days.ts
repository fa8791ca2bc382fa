import { z } from 'zod';

const celsius = z.number().min(-50).max(50);
const irradiance = z.number().min(0).max(1500);

/** Direct irradiance is on a plane that faces the sun; global and diffuse are on the horizontal. */
const coolingHour = z.strictObject({
  outdoorC: celsius,
  dewPointC: celsius,
  globalWm2: irradiance,
  directWm2: irradiance,
  diffuseWm2: irradiance,
});
export type CoolingHour = z.infer<typeof coolingHour>;

export const designDays = z.strictObject({
  altitudeM: z.number().min(-100).max(3000),
  heatingC: celsius,
  heatingDewPointC: celsius.optional(),
  /** The hour of the 1 % temperature. */
  hottest: coolingHour,
  /** The hour of the highest irradiance. */
  sunniest: coolingHour,
});
export type DesignDays = z.infer<typeof designDays>;

type Hour = readonly [outdoorC: number, globalWm2: number, directWm2: number, diffuseWm2: number];
type Row = readonly [
  altitudeM: number,
  heatingC: number,
  heatingDewPointC: number | undefined,
  coolingDewPointC: number,
  hottest: Hour,
  sunniest: Hour,
];

// KIAEBS S-19: 2024, V1.0 (1991 to 2020), as the course prints it. Cheorwon's winter dew point is blank there.
const ROWS = {
  gangneung: [27.1, -6.2, -16.2, 22.5, [32.5, 762, 306, 473], [24.4, 961, 878, 155]],
  gwangju: [70.3, -6, -15.8, 22.6, [32.3, 710, 241, 481], [24.3, 981, 891, 152]],
  gunsan: [27.9, -5.3, -13.2, 23.3, [30.7, 637, 233, 432], [27.1, 930, 683, 265]],
  daegwallyeong: [772.4, -15.9, -21.4, 19.9, [25.4, 719, 273, 465], [17.3, 984, 893, 152]],
  daegu: [54.3, -5.8, -16.9, 21.4, [32.5, 637, 530, 238], [28.3, 974, 810, 197]],
  daejeon: [67.8, -7.3, -14.6, 24.3, [31.6, 642, 244, 428], [28.8, 995, 815, 200]],
  masan: [36.8, -3, -10.6, 23.2, [30.8, 625, 237, 421], [27, 934, 732, 234]],
  mokpo: [44.7, -4.5, -11.9, 23.9, [31.1, 815, 455, 375], [20.3, 943, 701, 257]],
  busan: [69.6, -2.6, -9, 23.5, [29.9, 881, 567, 326], [22.7, 934, 795, 196]],
  seogwipo: [51.9, 1.9, -3.4, 25.5, [30.8, 700, 479, 298], [19.8, 900, 697, 245]],
  seosan: [25.3, -7.1, -14.9, 23.5, [30.7, 341, 32, 311], [24, 952, 846, 171]],
  seoul: [85.7, -9.8, -18.8, 22.7, [31.7, 776, 332, 464], [23.3, 951, 790, 204]],
  sokcho: [17.5, -6.6, -15.3, 21.8, [30.5, 581, 334, 331], [26.5, 950, 742, 233]],
  suwon: [39.8, -8.7, -17.1, 22.7, [31.1, 762, 441, 357], [22.6, 931, 794, 195]],
  andong: [141.3, -9.3, -17.1, 23.7, [31.5, 526, 652, 140], [28.2, 967, 805, 199]],
  yeosu: [65.9, -3.1, -11, 22.8, [30.7, 580, 313, 343], [21.1, 992, 871, 166]],
  yeongwol: [240.5, -12.1, -21.9, 22.3, [32.1, 786, 618, 251], [28.4, 999, 853, 178]],
  wando: [35.4, -2.6, -8.3, 24.9, [30.6, 795, 488, 341], [20.4, 962, 908, 139]],
  ulleungdo: [221.1, -3.4, -8.1, 22.9, [27.6, 763, 321, 463], [22.1, 870, 676, 248]],
  ulsan: [81.1, -4.9, -12.5, 24.1, [31.7, 588, 414, 278], [26.6, 978, 816, 195]],
  uljin: [49, -6, -14.2, 21, [29.2, 285, 395, 129], [25.5, 955, 821, 186]],
  wonju: [150.1, -11.5, -20.1, 23.9, [32.3, 522, 111, 419], [26, 979, 946, 122]],
  incheon: [69, -9, -14.5, 23.8, [29.3, 610, 437, 277], [23, 942, 831, 177]],
  jeonju: [60.4, -6.2, -15.8, 23.1, [32.6, 506, 124, 398], [30.6, 977, 772, 222]],
  jeju: [20.8, 2.3, -5.8, 23.1, [31.2, 374, 51, 329], [23.3, 925, 836, 169]],
  jinju: [29.4, -7.3, -15.8, 23.3, [31.8, 905, 714, 236], [26.3, 962, 813, 192]],
  cheorwon: [155.5, -15.2, undefined, 22.9, [30.7, 874, 632, 278], [21.3, 965, 809, 195]],
  cheongju: [58.7, -8.7, -19, 22, [32, 765, 538, 292], [29.3, 977, 818, 193]],
  chuncheon: [75.8, -12.6, -20.1, 24.2, [31.8, 660, 583, 220], [30.2, 993, 823, 195]],
  chungju: [114.9, -11.6, -21.2, 22.9, [32.1, 697, 235, 475], [27.5, 979, 860, 169]],
  pohang: [3.9, -5.3, -15, 22.9, [32.7, 618, 224, 423], [25.2, 957, 818, 188]],
} satisfies Record<string, Row>;

export type City = keyof typeof ROWS;
export const CITIES = Object.keys(ROWS) as City[];

export function designDaysOf(city: City): DesignDays {
  const [altitudeM, heatingC, heatingDewPointC, dewPointC, hottest, sunniest]: Row = ROWS[city];
  const hourOf = ([outdoorC, globalWm2, directWm2, diffuseWm2]: Hour) => ({
    outdoorC,
    dewPointC,
    globalWm2,
    directWm2,
    diffuseWm2,
  });
  return { altitudeM, heatingC, heatingDewPointC, hottest: hourOf(hottest), sunniest: hourOf(sunniest) };
}
