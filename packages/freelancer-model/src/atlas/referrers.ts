import type {Place} from '@modwright/source/internal'
import {modelOf} from '../model/model.ts'
import {usersOf} from '../model/references.ts'
import {siteOf} from '../schema/site.ts'
import type {Entity, Referrer} from './entities/entity.ts'
import type {Registry} from './registry.ts'

export async function referrersOf(registry: Registry, {kind, nickname}: Entity): Promise<Referrer[]> {
  const world = await registry.world()
  const wanted = nickname.toLowerCase()
  const referrers: Referrer[] = []
  for (const file of usersOf(modelOf(world), 'name', true)) {
    const found = new Set<Place>()
    for (const [key, {names, places}] of Object.entries(file.references('name', true))) {
      const site = siteOf(key)
      if (site.to !== 'name' || !site.sets.includes(kind)) continue
      for (const [index, name] of names.entries()) if (name.toLowerCase() === wanted) found.add(places[index] as Place)
    }
    for (const place of [...found].sort((left, right) => Math.abs(left) - Math.abs(right))) {
      const where = file.locate(place)
      referrers.push({...where, entity: registry.owners().at(where)})
    }
  }
  return referrers
}
