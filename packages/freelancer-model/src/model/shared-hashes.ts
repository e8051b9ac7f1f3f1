import {query, type ScannedFile, type World} from '@modwright/core/internal'
import {nicknameHash} from '../engine/hashes.ts'

const hashesIn = query(
  (world: World, file: ScannedFile, set: string) =>
    new Uint32Array(file.names(set).map((name) => nicknameHash(name.toLowerCase(), world.settings.codePage))),
)

/** The definitions whose hash another has too. Sorting numbers is far quicker than a table of every name. */
export const sharingAHash = query((world: World, set: string) => {
  const files = world.definers(set)
  const lists = files.map((file) => hashesIn(world, file, set))
  const all = new Uint32Array(lists.reduce((sum, {length}) => sum + length, 0))
  lists.reduce((offset, list) => (all.set(list, offset), offset + list.length), 0)
  all.sort()
  const shared = new Set<number>()
  for (let index = 1; index < all.length; index++) if (all[index] === all[index - 1]) shared.add(all[index] as number)
  if (shared.size === 0) return []
  return files.flatMap((file, at) =>
    lists[at]?.some((hash) => shared.has(hash))
      ? file.definitions(set).filter((_, index) => shared.has(lists[at]?.[index] as number))
      : [],
  )
})
