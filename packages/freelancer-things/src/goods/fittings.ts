import {quote, sameWord} from '../context.ts'
import type {Draft} from '../making/draft.ts'
import {nicknamesOf, refuseName} from '../making/originals.ts'
import {thingNamed, type Lines, type Thing} from '../making/thing.ts'
import {equipmentKind} from './kinds.ts'
import {originalOf} from './wares.ts'

const internal = 'internal'

/** The name of its section, such as `engine`. */
function sortOf({context, world}: Thing<unknown>, nickname: string): string | undefined {
  const own = thingNamed(context, equipmentKind, nickname)
  return (own ? originalOf(own) : world.find('equipment', '*', nickname))?.name
}

/** Changes the `addon` lines of a package, or the `equip` lines of a loadout. */
export function fit(thing: Thing<{fittings?: Lines}>, holder: Draft, key: 'addon' | 'equip'): void {
  const {world} = thing
  for (const giver of thing.lineage) {
    for (const [hardpoint, given] of Object.entries(giver.values.fittings ?? {})) {
      const [keys, items, isInternal] = [['fittings', hardpoint], [given].flat(2), sameWord(hardpoint, internal)]
      if (items.length > 1 && !isInternal) giver.refuse(keys, 'A hardpoint takes one piece of equipment.')
      for (const item of items) {
        if (typeof item !== 'string' || item === '')
          return giver.refuse(keys, 'This must be the nickname of a piece of equipment, or `none`.')
        const isNone = sameWord(item, 'none') && !isInternal
        const all = (): string[] => nicknamesOf(world.files('equipment').flatMap((path) => world.sectionsIn(path, '*')))
        const sort = isNone
          ? undefined
          : (sortOf(thing, item) ?? refuseName(giver, keys, item, 'a piece of equipment', all(), ['Equipment']))
        const kept = holder.lines.filter(
          ([each, [old, mount = internal]]) =>
            !sameWord(each, key) ||
            !sameWord(String(mount), hardpoint) ||
            (isInternal && sortOf(thing, String(old)) !== sort),
        )
        if (isNone && kept.length === holder.lines.length)
          giver.refuse([...keys, '!'], `Nothing is mounted on ${quote(hardpoint)}.`)
        holder.lines = kept
        if (!isNone) holder.append(key, item, ...(key === 'addon' ? [hardpoint, 1] : isInternal ? [] : [hardpoint]))
      }
    }
  }
}
