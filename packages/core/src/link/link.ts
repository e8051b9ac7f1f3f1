import {pushTo} from '../collections.ts'
import type {Amendments, Game} from '../game.ts'
import {Lock} from './lock.ts'
import type {ScannedFile} from './scanned-file.ts'
import type {LinkFinding, World} from './world.ts'

function identity({rule, file, subject, text}: LinkFinding): string {
  return `${rule}|${file?.unit.key}|${subject ?? text}`
}

/** Faults on lines of the base that the mod has caused, each moved to the mod's line. One cause gives one message. */
function blamedOnTheMod(game: Game, world: World, inBase: LinkFinding[]): LinkFinding[] {
  const suspects = inBase.flatMap((finding) => {
    const cause = finding.blame?.find(({file, place}) => file.owns(place))
    return cause ? {finding, cause} : []
  })
  const inherited = new Set<string>()
  if (suspects.length > 0 && world.before) game.link(world.before, new Lock(), (old) => inherited.add(identity(old)))
  const byCause = new Map<string, typeof suspects>()
  for (const suspect of suspects) {
    const {finding, cause} = suspect
    if (!inherited.has(identity(finding)))
      pushTo(byCause, `${finding.rule}|${cause.file.unit.key}|${cause.place}`, suspect)
  }
  return [...byCause.values()].map((group) => {
    const {finding, cause} = group[0] as (typeof suspects)[number]
    const places = group.map((each) => (each.finding.file as ScannedFile).describe(each.finding.place))
    const more = places.length > 5 ? `, and ${places.length - 5} more` : ''
    const text = `This breaks the base at ${places.slice(0, 5).join(', ')}${more}. ${finding.text}`
    return {...finding, ...cause, text, subject: finding.subject ?? finding.text, length: undefined}
  })
}

/** Runs the game's link step, and keeps the findings that are the author's. */
export function link(game: Game, world: World, lock: Lock): {findings: LinkFinding[]; amendments: Amendments} {
  const findings: LinkFinding[] = []
  const inBase: LinkFinding[] = []
  const sort = (finding: LinkFinding): void => {
    ;(!finding.file || finding.file.owns(finding.place) ? findings : inBase).push(finding)
  }
  for (const file of world.files.values()) {
    if (file.unit.own) for (const finding of file.findings) sort(finding)
  }
  const amendments = game.link(world, lock, sort)
  return {findings: [...findings, ...blamedOnTheMod(game, world, inBase)], amendments}
}
