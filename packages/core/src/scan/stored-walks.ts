import {once, remember} from '@modwright/source/internal'
import type {Format} from '../game/format.ts'
import type {Game} from '../game/game.ts'
import type {View} from '../game/view.ts'
import type {Missing} from '../game/world.ts'
import type {ScanCache} from './cache.ts'
import type {CachedFile} from './cached-file.ts'
import type {FileTable} from './file-table.ts'
import type {Loader, Walk} from './walk.ts'

interface Stored {
  viewKey: string
  /** For each file: its unit's key, the view that has it, and its format and kinds as an index of `sorts`. */
  keys: string[]
  views: number[]
  sortOfFile: number[]
  sorts: [format: string, kinds: string[]][]
  walks: {ids: number[]; missing: Missing[]}[]
}

export function storeWalks(cache: ScanCache, viewKey: string, {files}: FileTable, walks: Walk[]): void {
  const sorts = new Map<string, number>()
  const nextSort = (): number => sorts.size
  const stored: Stored = {
    viewKey,
    keys: files.map(({unit}) => unit.key),
    views: files.map(({unit}) => walks.findIndex(({view}) => view.units.get(unit.key) === unit)),
    sortOfFile: files.map(({format, kinds}) => remember(sorts, `${format.name}\n${kinds.join('\n')}`, nextSort)),
    sorts: [...sorts.keys()]
      .map((sort) => sort.split('\n'))
      .map(([name = '', ...kinds]) => [name, kinds.filter(Boolean)]),
    walks: walks.map(({files, missing}) => ({ids: [...files.values()].map(({id}) => id), missing})),
  }
  cache.setNote('walks', JSON.stringify(stored))
  for (const [index, walk] of walks.entries()) cache.setNote(`loaders ${index}`, JSON.stringify(walk.loaders()))
}

/** The walks of the last run, if its views were the same. It fills the table, whose files may since have been edited. */
export function restoreWalks(
  cache: ScanCache,
  viewKey: string,
  table: FileTable,
  views: View[],
  game: Game,
): Walk[] | undefined {
  const note = cache.note('walks')
  const stored = note === undefined ? undefined : (JSON.parse(note) as Stored)
  if (stored?.viewKey !== viewKey) return undefined
  const sorts = stored.sorts.map(([name, kinds]) => ({
    format: game.formats.find((each) => each.name === name) as Format,
    kinds,
  }))
  for (let id = 0; id < stored.keys.length; id++) {
    const unit = views[stored.views[id] as number]?.units.get(stored.keys[id] as string)
    const {format, kinds} = sorts[stored.sortOfFile[id] as number] as (typeof sorts)[number]
    if (!unit) return undefined
    table.add({unit, format, kinds})
  }
  return stored.walks.map(({ids, missing}, index) => {
    const files = new Map<string, CachedFile>()
    for (const id of ids) files.set(stored.keys[id] as string, table.files[id] as CachedFile)
    const loaders = once(() => JSON.parse(cache.note(`loaders ${index}`) ?? '{}') as Record<number, Loader[]>)
    return {view: views[index] as View, files, missing, loaders}
  })
}
