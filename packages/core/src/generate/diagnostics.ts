import {quote} from '@modwright/source/internal'
import type {Spot} from '../game/layer.ts'
import type {LinkDiagnostic} from '../game/scanned-file.ts'
import type {World} from '../game/world.ts'
import {atTheirDeclarations, movedToSource} from '../link/declared-at.ts'
import type {Generated} from './generators.ts'

function spanOf({at, place}: Spot, world: World): Pick<LinkDiagnostic, 'file' | 'place' | 'length'> {
  const file = at && world.file(at.path)
  return file ? {file, place: at.place, length: at.length} : {place: at ? 0 : place}
}

/** One for each file and cause. */
function unwrittenOf(stages: Generated[]): Generated['unwritten'] {
  const all = stages.flatMap(({unwritten}) => unwritten)
  return [...new Map(all.map((each) => [`${each.path} ${each.spot.source.name} ${each.spot.place}`, each])).values()]
}

/** What is derived comes after the walk and the names have been settled. */
function newNames({units}: Generated, world: World, expanded: World): LinkDiagnostic[] {
  const added = units.flatMap(({key}) => {
    const [file, below] = [world.file(key), expanded.file(key)]
    return (file?.sets() ?? []).flatMap((set) =>
      file?.names(set).length === below?.names(set).length
        ? []
        : (file?.definitions(set).filter((each) => !below?.keys(set).has(each.key)) ?? []),
    )
  })
  const fix = 'Make it in the `expand` of the plugin.'
  const diagnostics = added.map(({file, place, name}) => ({
    rule: 'plugin-failed',
    file,
    place,
    text: `What is derived may define no name, and this is ${quote(name)}.`,
    fix,
  }))
  return atTheirDeclarations(diagnostics, world)
}

/** What generators have reported, and what is wrong with what they have written. */
export function generatorDiagnostics(
  stages: [expanded: Generated, derived: Generated],
  world: World,
  expanded: World,
): LinkDiagnostic[] {
  const reported = stages
    .flatMap(({reports}) => reports)
    .map(({spot, related, ...report}): LinkDiagnostic => ({
      ...report,
      ...spanOf(spot, world),
      related: related?.flatMap(({spot, text}) => {
        const {file, place} = spanOf(spot, world)
        return file ? {file, place, text} : []
      }),
    }))
  const unwritten = unwrittenOf(world.base === 'missing' ? [] : stages).map(({path, spot}): LinkDiagnostic => ({
    rule: 'cannot-derive',
    severity: 'warning',
    text: `This needs a line in the game's ${path}, which cannot be read.`,
    fix: 'Set a base.',
    ...spanOf(spot, world),
  }))
  return [
    ...[...reported, ...unwritten].map((each) => movedToSource(each, world)),
    ...newNames(stages[1], world, expanded),
  ]
}

/** With no base, the author could add these lines by hand, but not a player. */
export function unreleasable(stages: Generated[], world: World): LinkDiagnostic[] {
  return unwrittenOf(stages).map(({path, spot}) => ({
    rule: 'missing-base',
    text: `This needs a line in the game's ${path}, so the release would not work.`,
    fix: 'Name your game folder with `base:` in mod.local.yaml, or with --base.',
    ...spanOf(spot, world),
    length: undefined,
  }))
}
