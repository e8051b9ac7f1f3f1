import type {LinkDiagnostic, World} from '@modwright/core/internal'
import {dataIn, modelOf, ownDllName, retailSlots} from '@modwright/freelancer-model/internal'

/** With no base, the build cannot list the mod's DLLs. The author could do that by hand, but not a player. */
export function checkRelease(world: World): LinkDiagnostic[] {
  const {texts} = modelOf(world)
  if (world.base !== 'none' || texts.slots) return []
  const unlisted = world
    .ownFilesWith('data:dll')
    .filter((file) => dataIn(file, 'dll')?.slots.some(([slot]) => slot >= retailSlots))
  const names = [
    ...(texts.written.size > 0 ? [ownDllName(world.settings.name, 0)] : []),
    ...unlisted.map(({unit}) => unit.path),
  ]
  return names.map((name) => ({
    rule: 'missing-base',
    place: 0,
    text: `With no base, freelancer.ini cannot be made to list ${name}, so players would see none of its texts.`,
    fix: 'Name your game folder with `base:` in mod.local.yaml, or with --base.',
  }))
}
