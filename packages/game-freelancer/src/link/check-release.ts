import type {LinkDiagnostic, Span, World} from '@modwright/core/internal'
import {dataIn, modelOf, ownDllName, retailSlots} from '@modwright/freelancer-model/internal'

const fix = 'Name your game folder with `base:` in mod.local.yaml, or with --base.'

/** With no base, the build cannot add its lines to the game's files. The author could do that by hand, but not a player. */
export function checkRelease(world: World): LinkDiagnostic[] {
  const {texts, derived} = modelOf(world)
  const refuse = (text: string, at?: Span): LinkDiagnostic => ({
    rule: 'missing-base',
    place: 0,
    ...at,
    length: undefined,
    text,
    fix,
  })
  const diagnostics = derived.unwritten.map(({path, cause}) =>
    refuse(`This needs a line in the game's ${path}, so the release would not work.`, cause),
  )
  if (world.base !== 'none' || texts.slots) return diagnostics
  const unlisted = world
    .ownFilesWith('data:dll')
    .filter((file) => dataIn(file, 'dll')?.slots.some(([slot]) => slot >= retailSlots))
  const names = [
    ...(texts.written.size > 0 ? [ownDllName(world.settings.name, 0)] : []),
    ...unlisted.map(({unit}) => unit.path),
  ]
  return [
    ...diagnostics,
    ...names.map((name) =>
      refuse(`With no base, freelancer.ini cannot be made to list ${name}, so players would see none of its texts.`),
    ),
  ]
}
