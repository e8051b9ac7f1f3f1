import type {Game} from '@modwright/core/internal'
import {gameFile, source} from './formats.ts'
import {link} from './link.ts'
import {rules} from './rules.ts'
import {gameFiles, nameFiles} from './tables.ts'

const starter = {
  'src/chemicals.yaml': `# Chemicals to name. The others keep the names that the base gives them.
- number: 90
  name: Mountain Ale
  description: Brewed from purple mountain berries.
`,
  'src/themes.yaml': `# Up to four chemicals that the Science Kit graphs together.
- name: Brewing
  chemicals: [Mountain Ale]
`,
}

const creatures: Game = {
  markers: [...nameFiles],
  formats: [gameFile, source],
  forms: {},
  options: {},
  importer: async () => (await import('./import.ts')).importer,
  rules,
  starter,
  roots: () => gameFiles.map((path) => ({path, kind: 'table', place: 0})),
  link,
}

export default creatures
