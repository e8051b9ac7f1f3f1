import {query} from '@modwright/core/internal'
import {Model} from './model.ts'
import {SectionRecord} from './record.ts'

export const likeReads = {groups: {group: 'nickname like'}, faction_prop: {factionprops: 'affiliation'}}

/** A faction's [FactionProps] that has a key; or else that of the faction that it is `like`. */
export const propertiesOf = query((model: Model, faction: string, key: string): SectionRecord | undefined => {
  const lineage = new Set([faction])
  let first: SectionRecord | undefined
  for (const name of lineage) {
    const props = model.find('faction_prop', 'factionprops', {key: name}, 'affiliation')
    if (props?.has(key)) return props
    first ??= props
    const like = model.derived.likenesses.get(name)
    if (like) lineage.add(like)
  }
  return first
})
