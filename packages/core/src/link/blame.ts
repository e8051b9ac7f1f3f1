import {compareText, pushTo} from '@modwright/source/internal'
import type {LinkDiagnostic, ScannedFile, Span} from '../game/scanned-file.ts'
import {alreadyKnown, fingerprintOf, type Fingerprint} from './fingerprint.ts'

function isOwn({file, place}: LinkDiagnostic): boolean {
  return !file || file.owns(place)
}

function causeOf(diagnostic: LinkDiagnostic): Span | undefined {
  return diagnostic.blame?.find(({file, place}) => file.owns(place))
}

export function touchesTheMod(diagnostic: LinkDiagnostic): boolean {
  return isOwn(diagnostic) || causeOf(diagnostic) !== undefined
}

/** Leaves out what the base has by itself. Where two are alike and only one is old, the one on a line of the base is that one. */
function withoutOld(
  diagnostics: LinkDiagnostic[],
  old: LinkDiagnostic[],
  mayBeOld: (diagnostic: LinkDiagnostic) => boolean,
): LinkDiagnostic[] {
  if (old.length === 0) return diagnostics
  const candidates = diagnostics
    .filter(mayBeOld)
    .sort((left, right) => Number(touchesTheMod(left)) - Number(touchesTheMod(right)))
  const prints = new Map(candidates.map((diagnostic) => [diagnostic, fingerprintOf(diagnostic) as Fingerprint]))
  const known = alreadyKnown(
    [...prints.values()],
    old.flatMap((diagnostic) => fingerprintOf(diagnostic) ?? []),
  )
  return diagnostics.filter((diagnostic) => !known.has(prints.get(diagnostic) as Fingerprint))
}

/** Faults on lines of the base that the mod has caused, each moved to the mod's line. One cause gives one message. */
function movedToTheirCauses(inBase: LinkDiagnostic[]): LinkDiagnostic[] {
  const byCause = new Map<string, LinkDiagnostic[]>()
  for (const diagnostic of inBase) {
    const cause = causeOf(diagnostic)
    if (cause) pushTo(byCause, `${diagnostic.rule}|${cause.file.unit.key}|${cause.place}`, diagnostic)
  }
  return [...byCause.values()].map((unsorted) => {
    const group = unsorted.toSorted((left, right) => compareText(left.file?.unit.key ?? '', right.file?.unit.key ?? ''))
    const diagnostic = group[0] as LinkDiagnostic
    const places = group.slice(0, 5).map(({file, place}) => file?.describe(place))
    const more = group.length > 5 ? `, and ${group.length - 5} more` : ''
    const text = `This breaks the base at ${places.join(', ')}${more}. ${diagnostic.text}`
    const related = group
      .slice(0, 5)
      .flatMap(({file, place}) => (file ? {file, place, text: 'This line of the base breaks.'} : []))
    const {file, place} = causeOf(diagnostic) as Span & {file: ScannedFile}
    return {
      ...diagnostic,
      file,
      place,
      text,
      subject: diagnostic.subject ?? diagnostic.text,
      length: undefined,
      related,
    }
  })
}

/** The diagnostics that are the author's, each on a line of the mod. `old` are those of the base by itself. */
export function blame(
  diagnostics: LinkDiagnostic[],
  old: LinkDiagnostic[],
  mayBeOld: (diagnostic: LinkDiagnostic) => boolean,
): LinkDiagnostic[] {
  const fresh = withoutOld(diagnostics, old, mayBeOld)
  return [...fresh.filter(isOwn), ...movedToTheirCauses(fresh.filter((diagnostic) => !isOwn(diagnostic)))]
}
