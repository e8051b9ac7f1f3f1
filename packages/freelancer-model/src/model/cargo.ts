import {query} from '@modwright/core/internal'
import {words} from '../engine/words.ts'
import type {Model} from './model.ts'
import {definerOf, mentionOf, readsOf, type Naming} from './naming.ts'
import {alsoReads} from './places.ts'
import type {Line, SectionRecord} from './record.ts'

const carrying: Naming[] = [
  ['loadouts', 'loadout', 'equip', 0],
  ['loadouts', 'loadout', 'cargo', 0],
]

export const cargoReads = alsoReads(readsOf(...carrying), {lootprops: {mlootprops: 'nickname drop_properties'}})

/** A loadout that has this item, mounted or in the hold. */
export function carrierOf(model: Model, item: {key: string} | undefined): SectionRecord | undefined {
  return carrying.flatMap((naming) => mentionOf(model, naming, item) ?? [])[0]
}

/** The [mLootProps] of an item, unless its chance to drop is 0. */
export function dropOf(model: Model, item: {key: string} | undefined): SectionRecord | undefined {
  const props = model.find('lootprops', 'mlootprops', item)
  return props?.numbers('drop_properties')[0] === 0 ? undefined : props
}

/** The sections that define a piece of equipment, with those first that ships have most of. */
const equipmentSections = words(`
  light gun attachedfx power scanner engine internalfx tractor armor shieldgenerator countermeasuredropper thruster
  minedropper munition commodity mine countermeasure cargopod cloakingdevice lootcrate repairkit shieldbattery shield tradelane
`)

export const equipmentReads = {equipment: Object.fromEntries(equipmentSections.map((name) => [name, 'nickname']))}

export const equipmentNamed = query((model: Model, name: string) =>
  definerOf(model, 'equipment', {key: name}, equipmentSections),
)

/** What a loadout or a package has mounted. */
export const mountedOn = (holder: SectionRecord): Line[] => holder.lines(holder.name === 'good' ? 'addon' : 'equip')
