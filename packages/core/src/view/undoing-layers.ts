import path from 'node:path'
import {listed, quote, type Message} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {listFiles} from '../disk/list-files.ts'
import {readFound} from '../game/importer.ts'
import {claimAsItIs} from './mod-sources.ts'

/** Two built mods as layers of the base: each has the whole of a file, so the upper hides what the lower did to it. */
export function undoingLayers({base, game, file, levels}: Config, disk: DiskIndex): Message[] {
  const severity = levels['layers-undo'] ?? 'warning'
  if (base.folders.length < 3 || severity === 'off') return []
  const [originals, ...layers] = base.folders.map(
    (folder) => new Map(listFiles(folder, [], disk).map((each) => [each.path.toLowerCase(), each])),
  )
  return layers.flatMap((upper, index) =>
    layers.slice(0, index).flatMap((lower, below) => {
      const undone = [...upper].flatMap(([key, found]) => {
        const [hidden, original, {format}] = [lower.get(key), originals?.get(key), claimAsItIs(game, found.path)]
        return hidden && original && format?.undoes?.(readFound(found), readFound(hidden), readFound(original))
          ? found.path
          : []
      })
      const [top, bottom] = [index, below].map((each) =>
        quote(
          path.basename(path.dirname(base.folders[each + 1] ?? '')) + '/' + path.basename(base.folders[each + 1] ?? ''),
        ),
      )
      const text = `The layer ${top} of the base undoes what ${bottom} has changed in ${listed(undone.slice(0, 3))}${undone.length > 3 ? `, and in ${undone.length - 3} more` : ''}.`
      const fix = 'Leave only the game under `base`, and list the mods under `requires`, which merges them.'
      return undone.length > 0 ? file.message({rule: 'layers-undo', severity, place: 0, length: 0, text, fix}) : []
    }),
  )
}
