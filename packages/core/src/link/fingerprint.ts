import {pushTo} from '@modwright/source/internal'
import type {LinkDiagnostic} from '../game/scanned-file.ts'

/** A diagnostic without its position, so that it is still known when lines move. */
export interface Fingerprint {
  /** The output's path in lower case, which stays the same when a source turns from INI to YAML. */
  file: string
  rule: string
  subject: string
  /** The name defined nearest above it, which tells apart diagnostics that are otherwise alike. */
  near(): string
}

export function fingerprintOf({file, rule, subject, text, place}: LinkDiagnostic): Fingerprint | undefined {
  return (
    file && {file: file.unit.key, rule, subject: (subject || text).toLowerCase(), near: () => file.nameAbove(place)}
  )
}

/** Those that were found before. Each old one stands for one: first the one near the same name, and failing that any that is alike. */
export function alreadyKnown(found: Fingerprint[], old: Fingerprint[]): Set<Fingerprint> {
  const groupsOf = (all: Fingerprint[]): Map<string, Fingerprint[]> => {
    const groups = new Map<string, Fingerprint[]>()
    for (const each of all) pushTo(groups, `${each.file}|${each.rule}|${each.subject}`, each)
    return groups
  }
  const known = new Set<Fingerprint>()
  const oldGroups = groupsOf(old)
  for (const [key, alike] of groupsOf(found)) {
    const earlier = oldGroups.get(key) ?? []
    let unspent = earlier.length
    // Where they stand matters only when there are too few old ones to go round.
    if (unspent > 0 && unspent < alike.length) {
      const byName = new Map<string, Fingerprint[]>()
      for (const each of earlier) pushTo(byName, each.near(), each)
      for (const each of alike) if (byName.get(each.near())?.pop() && known.add(each)) unspent--
    }
    for (const each of alike) if (unspent > 0 && !known.has(each) && known.add(each)) unspent--
  }
  return known
}
