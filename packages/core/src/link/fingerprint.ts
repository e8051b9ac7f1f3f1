import {pushTo} from '@modwright/source/internal'
import type {LinkDiagnostic} from '../game/scanned-file.ts'

/** A diagnostic without its position, so that it is still known when lines move. */
export interface Fingerprint {
  /** The output's path in lower case, which stays the same when a source turns from INI to YAML. */
  file: string
  rule: string
  subject: string
  /** The name defined nearest above it, which tells apart diagnostics that are otherwise alike. */
  near: string
}

export function fingerprintOf({file, rule, subject, text, place}: LinkDiagnostic): Fingerprint | undefined {
  return file && {file: file.unit.key, rule, subject: (subject || text).toLowerCase(), near: file.nameAbove(place)}
}

/** Those that were found before. Each old one stands for one: first the one near the same name, and failing that any that is alike. */
export function alreadyKnown(found: Fingerprint[], old: Fingerprint[]): Set<Fingerprint> {
  const known = new Set<Fingerprint>()
  let unspent = old
  for (const exactly of [true, false]) {
    const keyOf = ({file, rule, subject, near}: Fingerprint): string => `${file}|${rule}|${subject}|${exactly && near}`
    const byKey = new Map<string, Fingerprint[]>()
    for (const each of unspent) pushTo(byKey, keyOf(each), each)
    for (const each of found) if (!known.has(each) && byKey.get(keyOf(each))?.pop()) known.add(each)
    unspent = [...byKey.values()].flat()
  }
  return known
}
