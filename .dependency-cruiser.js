// Core's folders, from the bottom up. A file may import from its own folder and from those before it.
const layers = 'disk game plugins config view workers scan link messages emit publish run watch'.split(' ')

export default {
  forbidden: [
    {
      name: 'no-circle',
      severity: 'error',
      // The entities of the atlas refer to each other, as the things of the game do.
      from: {},
      to: {circular: true, viaOnly: {pathNot: 'game-freelancer/src/atlas/entities/'}},
    },
    ...layers.map((layer, index) => ({
      name: `core-layer-${layer}`,
      severity: 'error',
      from: {path: `^packages/core/src/${layer}/`},
      to: {
        path: `^packages/core/src/(${[...layers.slice(index + 1).map((above) => `${above}/`), 'project'].join('|')})`,
      },
    })),
  ],
  options: {tsPreCompilationDeps: true, includeOnly: '^packages/[^/]+/(src|page)/'},
}
