import type {Game} from '@modwright/core/internal'
import {diagnosticOf} from '@modwright/source/internal'
import {ini} from './ini.ts'
import {link} from './link.ts'
import {outsideResource, rules} from './rules.ts'

const starter = {
  'src/resource/my_mod/cargo_run.ini.yaml': `# Settings for a script of yours, which opens this file as ini:/my_mod/cargo_run.
- CargoRun:
    title: A quiet cargo run  # it gets its quotes
    start: [20, 90, 100]      # three numbers are a vector
    reward:                   # a list numbers itself: reward[0], reward[1]
      - 500
      - 1200
`,
}

const iwar2: Game = {
  markers: ['resource.zip', 'resource', 'flux.ini'],
  archives: {'resource.zip': 'resource'},
  formats: [ini],
  forms: {},
  options: {},
  importer: async () => (await import('./import.ts')).importer,
  rules,
  starter,
  modManager: {extension: 'mods.zip', folder: 'resource'},
  // Scripts open INI files by names that only they know, so each counts as loaded.
  roots: (view) =>
    [...view.units.values()].flatMap(({path, format}) =>
      format?.name === ini.name ? {path, kind: 'flux', place: 0} : [],
    ),
  link,
  checkRelease: (world) =>
    [...world.view.units.values()]
      .filter(({own, key}) => own && !key.startsWith('resource/'))
      .map(({path}) =>
        diagnosticOf(outsideResource, 0, `${path} is not in resource/.`, {
          severity: outsideResource.severity,
          fix: 'Have players use the other zip.',
        }),
      ),
}

export default iwar2
