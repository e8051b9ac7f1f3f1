import type {Config} from '../config/load-config.ts'
import type {Focus, Game} from '../game/game.ts'
import {Lock} from '../game/lock.ts'
import type {LinkDiagnostic} from '../game/scanned-file.ts'
import type {Amendments, World} from '../game/world.ts'
import {blame, touchesTheMod} from './blame.ts'
import {atTheirDeclarations} from './declared-at.ts'
import type {WalkedWorld} from './walked-world.ts'

interface Linked {
  diagnostics: LinkDiagnostic[]
  amendments: Amendments
}

/** What scan and link find in a world, whoever is at fault. */
function diagnosticsIn(game: Game, world: WalkedWorld, lock: Lock, focus?: Focus): Linked {
  const scanned =
    focus && world.base === 'itself' ? world.own().filter((file) => focus('', file)) : world.ownFilesWith('diagnostics')
  const diagnostics = scanned.flatMap((file) => file.diagnostics)
  return {diagnostics, amendments: game.link(world, lock, (diagnostic) => diagnostics.push(diagnostic), focus)}
}

/** The empty rule stands for those of the scan. */
function focusOn(diagnostics: LinkDiagnostic[]): Focus {
  const wanted = new Set(diagnostics.flatMap(({rule, file}) => [rule, `${rule} ${file?.unit.key}`]))
  for (const file of new Set(diagnostics.map((each) => each.file)))
    if (file?.diagnostics.some(({rule}) => wanted.has(`${rule} ${file.unit.key}`))) wanted.add(` ${file.unit.key}`)
  return (rule, file) => wanted.has(file ? `${rule} ${file.unit.key}` : rule)
}

/**
 * Runs the game's link step, and keeps the diagnostics that are the author's. One in a file that the base has may be
 * old, so for that rule and file both worlds are checked whole, and compared.
 */
export function link({game, rules}: Config, world: WalkedWorld, lock: Lock, takesLongWay = false): Linked {
  const everything = takesLongWay ? () => true : undefined
  const {diagnostics, amendments} = diagnosticsIn(game, world, lock, everything)
  const {before} = world
  const mayBeOld = ({file, rule}: LinkDiagnostic): boolean =>
    !!file && !!before?.view.get(file.unit.key) && !rules.get(rule)?.fatal
  const suspects = before ? diagnostics.filter((diagnostic) => mayBeOld(diagnostic) && touchesTheMod(diagnostic)) : []
  let [now, old]: [LinkDiagnostic[], LinkDiagnostic[]] = [diagnostics, []]
  if (before && suspects.length > 0) {
    const focus = everything ?? focusOn(suspects)
    const isInFocus = ({rule, file}: LinkDiagnostic): boolean => !!file && focus(rule, file)
    if (!takesLongWay)
      now = [
        ...now.filter((each) => !isInFocus(each)),
        ...diagnosticsIn(game, world, lock, focus).diagnostics.filter(isInFocus),
      ]
    old = diagnosticsIn(game, before, new Lock(), focus).diagnostics
  }
  return {
    diagnostics: [...atTheirDeclarations(blame(now, old, mayBeOld), world), ...amendedCopies(world, amendments)],
    amendments,
  }
}

function amendedCopies(world: World, amendments: Amendments): LinkDiagnostic[] {
  return [...amendments.keys()]
    .filter((path) => world.view.get(path)?.source?.isCopied)
    .map((path) => ({
      rule: 'invalid-config',
      place: 0,
      text: `The build must add to ${path}, and \`copy:\` says that it ships untouched.`,
      fix: 'Take it out of `copy:`.',
    }))
}
