import type {Config} from '../config/load-config.ts'
import type {Amendments, Game} from '../game/game.ts'
import {Lock} from '../game/lock.ts'
import type {LinkFinding} from '../game/scanned-file.ts'
import type {World} from '../game/world.ts'
import {blame, touchesTheMod} from './blame.ts'

/** What scan and link find in a world, whoever is at fault. */
function findingsIn(game: Game, world: World, lock: Lock): {findings: LinkFinding[]; amendments: Amendments} {
  const findings = [...world.files.values()].flatMap((file) => (file.unit.own ? file.findings : []))
  return {findings, amendments: game.link(world, lock, (finding) => findings.push(finding))}
}

/** Runs the game's link step, and keeps the findings that are the author's. */
export function link(
  {game, rules}: Config,
  world: World,
  lock: Lock,
): {findings: LinkFinding[]; amendments: Amendments} {
  const {findings, amendments} = findingsIn(game, world, lock)
  const {before} = world
  const mayBeOld = ({file, rule}: LinkFinding): boolean =>
    !!file && !!before?.view.get(file.unit.key) && !rules.get(rule)?.fatal
  const isAsked = before && findings.some((finding) => mayBeOld(finding) && touchesTheMod(finding))
  const old = isAsked ? findingsIn(game, before, new Lock()).findings : []
  return {findings: blame(findings, old, mayBeOld), amendments}
}
