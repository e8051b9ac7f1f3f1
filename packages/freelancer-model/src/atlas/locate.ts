import {Fault} from '@modwright/core'
import {didYouMean, quote} from '@modwright/source/internal'
import type {SpaceObject} from './entities/space-object.ts'
import type {Registry} from './registry.ts'

/** The object that a person means: by its nickname, its base's, its name, or a part of a name that only one has. */
export function locate(registry: Registry, written: string): SpaceObject {
  const wanted = written.trim().toLowerCase()
  const base = registry.bases().get(wanted)
  const direct = base?.object ?? registry.objects().get(wanted)
  if (direct) return direct
  if (base) throw new Fault(`No object in space stands for the base ${quote(base.nickname)}.`)

  const ofBases = [...registry.bases()].flatMap(({name, object}) => (name && object ? {name, object} : []))
  const ofObjects = [...registry.objects()].flatMap((object) => (object.name ? {name: object.name, object} : []))
  const tests = [(name: string): boolean => name === wanted, (name: string): boolean => name.includes(wanted)]
  for (const test of tests) {
    for (const named of [ofBases, ofObjects]) {
      const found = named.filter(({name}) => test(name.toLowerCase()))
      if (found.length === 1 && found[0]) return found[0].object
      if (found.length === 0) continue
      const some = found
        .slice(0, 6)
        .map(({name, object}) => `${quote(object.nickname)} (${name}, in ${object.system.name ?? object.system})`)
      const more = found.length > some.length ? `, and ${found.length - some.length} more` : ''
      throw new Fault(`${quote(written)} could be ${some.join(', ')}${more}. Give the nickname.`)
    }
  }
  const known = [...ofBases.map(({name}) => name), ...registry.bases().map(String), ...registry.objects().map(String)]
  const hint = registry.systems().has(wanted) ? 'That is a system: name something in it.' : didYouMean(written, known)
  throw new Fault(`No base or object is named ${quote(written)}. ${hint ?? '`mod query bases` lists the bases.'}`)
}
