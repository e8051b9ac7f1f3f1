import type {FactSheet, Rule, ScannedFile} from '@modwright/core/internal'
import type {IniEntry, IniRoot} from '@modwright/plugin-ini'
import {
  fluxDialect,
  indexOf,
  isUnnumbered,
  leadersOf,
  listName,
  listsOf,
  needsQuotes,
  placeOfValue,
} from '@modwright/plugin-ini/internal'
import {diagnosticOf, quote, sourceOf, type Diagnostic, type Place} from '@modwright/source/internal'
import {commentAfterValue, noSection, numberingGap, numberingRepeat, unnumberedList, unquotedString} from './rules.ts'

/** What this game keeps in `Facts.data`. */
export interface FileData {
  diagnostics: Diagnostic[]
}

export const dataOf = (file: ScannedFile): FileData => ({diagnostics: file.data('diagnostics') ?? []}) as FileData

type Flag = (rule: Rule, node: {place?: Place}, problem: string, fix: string) => void

/** A list that goes with another may be sparse: an item with no mount point has no `null`. */
function checkList(
  list: IniEntry[],
  section: string,
  leader: string | undefined,
  repeatedRows: Set<string>,
  flag: Flag,
): void {
  const name = listName(list[0]?.key ?? '')
  const byIndex = new Map<number, IniEntry>()
  for (const entry of list) {
    const index = indexOf(entry)
    if (index === undefined) continue
    if (!byIndex.has(index)) byIndex.set(index, entry)
    else if (!repeatedRows.has(`${leader ?? name.toLowerCase()} ${index}`)) {
      const fix = 'Give one of them the next free number, and the same to the lines that go with it.'
      flag(numberingRepeat, entry, `[${section}] has ${quote(entry.key)} twice.`, fix)
      repeatedRows.add(`${leader ?? name.toLowerCase()} ${index}`)
    }
  }
  const sorted = [...byIndex].sort(([left], [right]) => left - right)
  const missing = sorted.findIndex(([index], expected) => index !== expected)
  const after = sorted[missing]?.[1]
  if (after && leader === undefined)
    flag(
      numberingGap,
      after,
      `[${section}] has no ${quote(`${name}[${missing}]`)}.`,
      'Add that entry, or number the rest down, along with any lines that go with them.',
    )
  const unnumbered = byIndex.size > 0 ? list.find(isUnnumbered) : undefined
  if (unnumbered)
    flag(
      unnumberedList,
      unnumbered,
      `[${section}] has ${quote(name)} both with numbers and without.`,
      'Number all of them.',
    )
}

/** Only a typed line can have these faults: what is written from YAML has its quotes, and no comment. */
function checkLine(entry: IniEntry, raw: string, flag: Flag): void {
  const {
    values: [value = ''],
    verbatim,
  } = fluxDialect.readEntry(raw)
  if (value !== '' && value === entry.values[0] && !verbatim && needsQuotes(value)) {
    const fix = value.includes('"') ? 'Put one " at its start and one at its end.' : `Write ${quote(`"${value}"`)}.`
    flag(
      unquotedString,
      {place: placeOfValue(entry, 0)},
      `${quote(value)} has a space in it, and is not between quotes.`,
      fix,
    )
  }
  const comment = fluxDialect.trailingComment(raw).trim()
  if (comment && sourceOf(entry.place ?? 0) === 0) {
    const place = (entry.place ?? 0) + raw.trimStart().lastIndexOf(comment)
    flag(
      commentAfterValue,
      {place},
      `A comment follows the value of ${quote(entry.key)}.`,
      'Put it on a line of its own.',
    )
  }
}

export function inspect(root: IniRoot, facts: FactSheet): void {
  const diagnostics: Diagnostic[] = []
  const flag: Flag = (rule, {place = 0}, problem, fix) => diagnostics.push(diagnosticOf(rule, place, problem, {fix}))
  const [first] = root.children
  if (!first || first.name === '') {
    flag(
      noSection,
      first ?? {},
      first ? 'This line stands above any section.' : 'This file has no section.',
      'Start it with a header, such as [Properties].',
    )
  }
  for (const section of root.children) {
    facts.define('header', section.name, section.place ?? 0)
    const [leaders, repeatedRows] = [leadersOf(section.children), new Set<string>()]
    for (const [name, list] of listsOf(section.children)) {
      checkList(list, section.name, leaders.get(name), repeatedRows, flag)
      const {key, place = 0} = list[0] as IniEntry
      if (list.every(isUnnumbered)) facts.define('unnumbered', listName(key), place)
      else if (key !== listName(key)) facts.define('numbered', listName(key), place)
    }
    for (const entry of section.children) {
      if (entry.raw !== undefined && !entry.places) checkLine(entry, entry.raw, flag)
      if (/^\w+:[/\\]/.test(entry.values[0] ?? ''))
        facts.refer('file', 'resource', entry.values[0] as string, placeOfValue(entry, 0))
    }
  }
  facts.data = {diagnostics} satisfies FileData
}
