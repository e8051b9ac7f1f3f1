import {addsNew} from '@modwright/source/internal'
import {attributionOf} from '../game/origin.ts'
import type {LinkDiagnostic} from '../game/scanned-file.ts'
import type {World} from '../game/world.ts'

/** Follows a generated line back to the source that has caused it. What is derived may follow from what was expanded. */
export function movedToSource(diagnostic: LinkDiagnostic, world: World): LinkDiagnostic {
  const at = diagnostic.file?.originAt(diagnostic.place)?.at
  const file = at && world.file(at.path)
  return file ? movedToSource({...diagnostic, file, place: at.place, length: at.length}, world) : diagnostic
}

/**
 * Puts each message about a generated line on the line that has caused it, where a comment and the baseline can reach it.
 * A slip that has gone into many files is one message.
 */
export function atTheirDeclarations(diagnostics: LinkDiagnostic[], world: World): LinkDiagnostic[] {
  const told = new Set<string>()
  return diagnostics.flatMap((diagnostic) => {
    const {file, place, rule, text, subject = text} = diagnostic
    const origin = file?.unit.layers.length ? file.originAt(place) : undefined
    const moved = origin?.at ? movedToSource(diagnostic, world) : diagnostic
    if (!file || !origin || moved === diagnostic) return diagnostic
    if (!addsNew(told, `${moved.file?.unit.key} ${moved.place} ${rule} ${subject}`)) return []
    return {...moved, subject, text: `${text} ${attributionOf(origin, file.unit.path)}`}
  })
}
