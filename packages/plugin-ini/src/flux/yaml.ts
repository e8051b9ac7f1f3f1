import {quotedYaml, splitLines, yamlScalar} from '@modwright/source/internal'
import {stillSays} from '../text/to-text.ts'
import {listName, type IniEntry, type IniRoot, type IniSection} from '../tree.ts'
import {toYaml, withComments} from '../yaml/to-yaml.ts'
import {fluxDialect, needsQuotes, toFlux, withoutComment} from './dialect.ts'
import {isDense, isUnnumbered, listsOf} from './lists.ts'

const isPlainInYaml = (value: string): boolean =>
  /^\w+:[\w/.-]+$/.test(value) || /^\([\w\s.,+-]*\)$/.test(value) || yamlScalar(value) === value

/** Quotes in YAML are quotes in the game's file, so a value has them only where it had them or needs them. */
function valueYaml({values, verbatim}: IniEntry): string {
  const [value = ''] = values
  if (values.length !== 1) return values.length === 0 ? '' : ` [${values.join(', ')}]`
  const isPlain = !verbatim?.[0] && isPlainInYaml(value)
  return ` ${isPlain ? value : verbatim?.[0] && (!needsQuotes(value) || value === '') ? quotedYaml(value) : yamlScalar(value)}`
}

/** Whether a key and its value would not give the line again: one with no `=`, or with odd quotes. */
function needsItsLine(entry: IniEntry): boolean {
  if (entry.raw === undefined || !stillSays(entry, entry.raw, fluxDialect)) return false
  const [value] = entry.values
  return (
    !withoutComment(entry.raw).includes('=') ||
    entry.key.includes('"') ||
    (value !== undefined && !entry.verbatim && (needsQuotes(value) || !isPlainInYaml(value)))
  )
}

/** Entries in their order. A list is one run only if it is whole and stands together, so that no line moves. */
function runsOf({children}: IniSection): {entries: IniEntry[]; key: string; isList: boolean}[] {
  const lists = listsOf(children)
  const runs: ReturnType<typeof runsOf> = []
  for (let at = 0; at < children.length; at += runs.at(-1)?.entries.length ?? 1) {
    const first = children[at] as IniEntry
    const list = lists.get(listName(first.key).toLowerCase()) ?? []
    const standsTogether = list.every(
      (entry, index) =>
        entry === children[at + index] && listName(entry.key) === listName(first.key) && !needsItsLine(entry),
    )
    if (standsTogether && isDense(list)) runs.push({entries: list, key: listName(first.key), isList: true})
    else if (standsTogether && list.length > 1 && list.every(isUnnumbered))
      runs.push({entries: list, key: first.key, isList: true})
    else runs.push({entries: [first], key: first.key, isList: false})
  }
  return runs
}

function entryYaml(entry: IniEntry): string {
  return needsItsLine(entry)
    ? `!line ${quotedYaml(withoutComment(entry.raw ?? '').trim())}`
    : `${yamlScalar(entry.key)}:${valueYaml(entry)}`
}

function sectionLines(section: IniSection): string[] {
  const runs = runsOf(section)
  // A map cannot have a key twice, or a line with none; a list can.
  const asList = new Set(runs.map(({key}) => key)).size < runs.length || section.children.some(needsItsLine)
  const body = runs.flatMap(({entries, isList, key}) =>
    isList && !asList
      ? [
          `    ${yamlScalar(key)}:`,
          ...entries.flatMap((entry) => withComments(entry, '      ', `-${valueYaml(entry)}`)),
        ]
      : entries.flatMap((entry) => withComments(entry, '    ', (asList ? '- ' : '') + entryYaml(entry))),
  )
  return [...withComments(section, '', `- ${yamlScalar(section.name)}:${runs.length === 0 ? ' {}' : ''}`), ...body]
}

export function toFluxYaml(root: IniRoot): string {
  return toYaml(root, sectionLines)
}

/** The lines that the game reads, without comments and spacing. Two files with the same say the same to it. */
export function fluxSignature(root: IniRoot): string {
  const lines = splitLines(toFlux(root)).map((line) =>
    withoutComment(line)
      .replace(/"[^"]*"|\s*([=,()])\s*/g, (whole, mark?: string) => mark ?? whole)
      .trim(),
  )
  return lines.filter(Boolean).join('\n')
}
