import {once, remember} from '@modwright/source/internal'
import {formatNamed, type Game} from '../game/game.ts'
import type {Unit, View} from '../game/view.ts'
import type {Missing} from '../game/world.ts'
import type {ScanCache} from './cache.ts'
import type {CachedFile} from './cached-file.ts'
import type {FileTable} from './file-table.ts'
import type {Loader, Walk} from './walk.ts'

interface Stored {
  viewKey: string
  /** For each file: its unit as an index of all the views' units, and its format and kinds as one of `sorts`. */
  units: number[]
  sortOfFile: number[]
  sorts: [format: string, kinds: string[]][]
  walks: {ids: number[]; missing: Missing[]}[]
}

const unitsOf = (views: View[]): Unit[] => ([] as Unit[]).concat(...views.map(({units}) => [...units.values()]))

export function storeWalks(cache: ScanCache, viewKey: string, {files}: FileTable, walks: Walk[]): void {
  const sorts = new Map<string, number>()
  const nextSort = (): number => sorts.size
  const indexes = new Map<Unit, number>()
  unitsOf(walks.map(({view}) => view)).forEach((unit, index) => indexes.set(unit, index))
  const stored: Stored = {
    viewKey,
    units: files.map(({unit}) => indexes.get(unit) ?? -1),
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
    format: formatNamed(game, name),
    kinds,
  }))
  const units = unitsOf(views)
  for (let id = 0; id < stored.units.length; id++) {
    const unit = units[stored.units[id] as number]
    const {format, kinds} = sorts[stored.sortOfFile[id] as number] as (typeof sorts)[number]
    if (!unit) return undefined
    table.add({unit, format, kinds})
  }
  return stored.walks.map(({ids, missing}, index) => {
    const files = new Map<string, CachedFile>()
    ids.map((id) => table.files[id] as CachedFile).forEach((file) => files.set(file.unit.key, file))
    const loaders = once(() => JSON.parse(cache.note(`loaders ${index}`) ?? '{}') as Record<number, Loader[]>)
    return {view: views[index] as View, files, missing, loaders}
  })
}
