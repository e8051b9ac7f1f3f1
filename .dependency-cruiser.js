// The folders of a package, from the bottom up. A file may import from its own folder and from those before it, and
// from no file that wires the package together.
const layers = {
  core: [
    'disk game plugins config view import requires workers scan link generate translation messages emit publish run watch',
    'project',
  ],
  'freelancer-model': ['engine schema model roles atlas world', 'internal'],
  'game-freelancer': [
    'rules assets shorthand inspect formats link translation commands convert flmm import lookup starter atlas',
    'freelancer',
  ],
}

const layerRules = Object.entries(layers).flatMap(([name, [folders, wiring]]) =>
  folders.split(' ').map((layer, index, all) => ({
    name: `${name}-layer-${layer}`,
    severity: 'error',
    from: {path: `^packages/${name}/src/${layer}/`},
    to: {path: `^packages/${name}/src/(${[...all.slice(index + 1).map((above) => `${above}/`), wiring].join('|')})`},
  })),
)

export default {
  forbidden: [
    {
      name: 'no-circle',
      severity: 'error',
      // The entities of the atlas refer to each other, as the things of the game do.
      from: {},
      to: {circular: true, viaOnly: {pathNot: 'freelancer-model/src/atlas/entities/'}},
    },
    ...layerRules,
  ],
  options: {tsPreCompilationDeps: true, includeOnly: '^packages/[^/]+/(src|page)/'},
}
