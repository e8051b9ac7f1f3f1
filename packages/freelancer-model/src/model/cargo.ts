import {query, type GameFile} from '@modwright/core/internal'
import type {Model} from './model.ts'
import type {SectionRecord, Token} from './record.ts'
import {sectionsIn} from './sections.ts'

export const cargoReads = {
  loadouts: {loadout: 'equip cargo'},
  lootprops: {mlootprops: 'nickname drop_properties'},
}

const carriedIn = query(
  (file: GameFile) =>
    new Map(
      sectionsIn(file, 'loadout').flatMap((loadout) =>
        [...loadout.all('equip'), ...loadout.all('cargo')].map((item) => [item.key, item] as const),
      ),
    ),
)

/** A line of a loadout that has this item, mounted or in the hold. */
export function carrierOf(model: Model, item: {key: string} | undefined): Token | undefined {
  return item && model.filesOf('loadouts').flatMap((file) => carriedIn(file).get(item.key) ?? [])[0]
}

/** The [mLootProps] of an item, unless its chance to drop is 0. */
export function dropOf(model: Model, item: {key: string} | undefined): SectionRecord | undefined {
  const props = model.find('lootprops', 'mlootprops', item)
  return props?.numbers('drop_properties')[0] === 0 ? undefined : props
}
