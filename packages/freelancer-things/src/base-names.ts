import type {Value} from '@modwright/freelancer-model'
import type {Context} from './context.ts'

/** A base whose object has a name of the mod's takes that name, unless the mod itself gives the base another. */
export function nameBases({world, patch}: Context): void {
  const named = new Map<string | undefined, Value>()
  for (const object of world.ownSections('system', 'Object', 'base').toReversed()) {
    const name = object.get('ids_name')
    if (name && world.isText(name)) named.set(object.get('base')?.key, name)
  }
  for (const [nickname, name] of named) {
    const base = world.find('universe', 'Base', nickname)
    const given = base?.get('strid_name')
    if (!base || (given && world.authorOf(given) !== 'base') || world.idOf(name) === undefined) continue
    // A base may stand for several objects, as a planet does for its ring. The one that it is named for is then another.
    const others = given ? world.sections('system', 'Object').filter((each) => each.get('base')?.key === nickname) : []
    if (!others.some((each) => each.get('ids_name')?.text === given?.text))
      patch(base.path, {edit: base, set: {strid_name: name}}, name)
  }
}
