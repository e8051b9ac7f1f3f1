import type {Config} from '../config/load-config.ts'
import type {Amendments, Game} from '../game/game.ts'
import {Lock} from '../game/lock.ts'
import type {LinkDiagnostic} from '../game/scanned-file.ts'
import type {World} from '../game/world.ts'
import {blame, touchesTheMod} from './blame.ts'

/** What scan and link find in a world, whoever is at fault. */
function diagnosticsIn(game: Game, world: World, lock: Lock): {diagnostics: LinkDiagnostic[]; amendments: Amendments} {
  const diagnostics = [...world.files.values()].flatMap((file) => (file.unit.own ? file.diagnostics : []))
  return {diagnostics, amendments: game.link(world, lock, (diagnostic) => diagnostics.push(diagnostic))}
}

/** Runs the game's link step, and keeps the diagnostics that are the author's. */
export function link(
  {game, rules}: Config,
  world: World,
  lock: Lock,
): {diagnostics: LinkDiagnostic[]; amendments: Amendments} {
  const {diagnostics, amendments} = diagnosticsIn(game, world, lock)
  const {before} = world
  const mayBeOld = ({file, rule}: LinkDiagnostic): boolean =>
    !!file && !!before?.view.get(file.unit.key) && !rules.get(rule)?.fatal
  const isAsked = before && diagnostics.some((diagnostic) => mayBeOld(diagnostic) && touchesTheMod(diagnostic))
  const old = isAsked ? diagnosticsIn(game, before, new Lock()).diagnostics : []
  return {diagnostics: [...blame(diagnostics, old, mayBeOld), ...amendedCopies(world, amendments)], amendments}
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
