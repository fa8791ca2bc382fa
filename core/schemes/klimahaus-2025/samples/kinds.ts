/**
 * `house`: a new detached house of two storeys on route N, with a heat pump and ventilation.
 * `renovation`: a block of six flats on three storeys on route R, with ventilation. Both stand in zone E.
 */
export type SampleKind = 'house' | 'renovation';
