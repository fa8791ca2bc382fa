const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** Inside core, a folder imports only itself, base and those listed. */
const CORE_LAYERS = {
  base: [],
  physics: [],
  review: ['physics'],
  charts: ['review', 'physics'],
  formats: ['review', 'physics'],
  schemes: ['review', 'physics'],
};
const TYPES_ONLY = ['type-only', 'type-import'];
const SHELL = '^electron/(main\\.ts$|shell/)';

module.exports = {
  forbidden: [
    ...Object.entries(CORE_LAYERS).map(([folder, others]) =>
      forbid(
        `core-${folder}-imports-downwards`,
        { path: `^core/${folder}/` },
        { path: '^core/', pathNot: `^core/(${[folder, 'base', ...others].join('|')})/` },
      ),
    ),
    // Editions of one family share the family's folder.
    forbid(
      'schemes-stand-alone',
      { path: '^core/schemes/([^/]+)/' },
      { path: '^core/schemes/', pathNot: '^core/schemes/$1/' },
    ),
    forbid('core-imports-no-other-layer', { path: '^core/' }, { path: '^(db|electron|renderer|build)/' }),
    forbid('db-imports-only-core', { path: '^db/' }, { path: '^(electron|renderer|build)/' }),
    forbid('electron-imports-only-db-and-core', { path: '^electron/' }, { path: '^(renderer|build)/' }),
    forbid('renderer-imports-only-core', { path: '^renderer/' }, { path: '^(db|build)/' }),
    forbid(
      'renderer-takes-only-types-from-electron',
      { path: '^renderer/' },
      { path: '^electron/', dependencyTypesNot: TYPES_ONLY },
    ),
    forbid('no-node-in-core-or-renderer', { path: '^(core|renderer)/' }, { dependencyTypes: ['core'] }),
    forbid(
      'only-the-shell-imports-electron',
      { pathNot: SHELL },
      { path: '(^|node_modules/)electron(/index\\.js|/electron\\.d\\.ts)?$' },
    ),
    forbid('only-db-imports-sqlite', { pathNot: '^db/' }, { path: 'node_modules/better-sqlite3/' }),
    forbid('nothing-imports-tests', {}, { path: '^test/' }),
    forbid('no-runtime-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: TYPES_ONLY } }),
    forbid('imports-resolve', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
