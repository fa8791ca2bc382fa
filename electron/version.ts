import manifest from '../package.json' with { type: 'json' };

/** The bundler writes in a hash of the sources. */
declare const BUILT_FROM: string | undefined;

export const APP_VERSION: string = manifest.version;

/** Differs whenever the rules may, as the version need not. Unbundled sources can change between any two runs. */
export const APP_BUILD = typeof BUILT_FROM === 'string' ? BUILT_FROM : crypto.randomUUID();
