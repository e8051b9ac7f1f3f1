import {pushTo} from '@modwright/source/internal'
import type {LinkFinding, Spot} from '../game/scanned-file.ts'
import {alreadyKnown, fingerprintOf, type Fingerprint} from './fingerprint.ts'

function isOwn({file, place}: LinkFinding): boolean {
  return !file || file.owns(place)
}

function causeOf(finding: LinkFinding): Spot | undefined {
  return finding.blame?.find(({file, place}) => file.owns(place))
}

export function touchesTheMod(finding: LinkFinding): boolean {
  return isOwn(finding) || causeOf(finding) !== undefined
}

/** Leaves out what the base has by itself. Where two are alike and only one is old, the one on a line of the base is that one. */
function withoutOld(
  findings: LinkFinding[],
  old: LinkFinding[],
  mayBeOld: (finding: LinkFinding) => boolean,
): LinkFinding[] {
  if (old.length === 0) return findings
  const candidates = findings
    .filter(mayBeOld)
    .sort((left, right) => Number(touchesTheMod(left)) - Number(touchesTheMod(right)))
  const prints = new Map(candidates.map((finding) => [finding, fingerprintOf(finding) as Fingerprint]))
  const known = alreadyKnown(
    [...prints.values()],
    old.flatMap((finding) => fingerprintOf(finding) ?? []),
  )
  return findings.filter((finding) => !known.has(prints.get(finding) as Fingerprint))
}

/** Faults on lines of the base that the mod has caused, each moved to the mod's line. One cause gives one message. */
function movedToTheirCauses(inBase: LinkFinding[]): LinkFinding[] {
  const byCause = new Map<string, LinkFinding[]>()
  for (const finding of inBase) {
    const cause = causeOf(finding)
    if (cause) pushTo(byCause, `${finding.rule}|${cause.file.unit.key}|${cause.place}`, finding)
  }
  return [...byCause.values()].map((group) => {
    const finding = group[0] as LinkFinding
    const places = group.slice(0, 5).map(({file, place}) => file?.describe(place))
    const more = group.length > 5 ? `, and ${group.length - 5} more` : ''
    const text = `This breaks the base at ${places.join(', ')}${more}. ${finding.text}`
    const {file, place} = causeOf(finding) as Spot
    return {...finding, file, place, text, subject: finding.subject ?? finding.text, length: undefined}
  })
}

/** The findings that are the author's, each on a line of the mod. `old` are those of the base by itself. */
export function blame(
  findings: LinkFinding[],
  old: LinkFinding[],
  mayBeOld: (finding: LinkFinding) => boolean,
): LinkFinding[] {
  const fresh = withoutOld(findings, old, mayBeOld)
  return [...fresh.filter(isOwn), ...movedToTheirCauses(fresh.filter((finding) => !isOwn(finding)))]
}
