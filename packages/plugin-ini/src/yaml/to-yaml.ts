import {quotedYaml, splitLines, withoutExpressions, yamlComment, yamlScalar} from '@modwright/source/internal'
import {fluxDialect} from '../flux/dialect.ts'
import {plainDialect} from '../text/dialect.ts'
import type {IniEntry, IniRoot, IniSection} from '../tree.ts'

function commentsIn(lines: string | undefined): string[] {
  return lines?.includes(';')
    ? splitLines(lines).flatMap((line) => (line.includes(';') ? yamlComment(line.slice(line.indexOf(';') + 1)) : []))
    : []
}

/** Only Flux text has quoted values, and a `;` in one starts no comment. */
function commentsAfter(node: IniEntry | IniSection): string[] {
  const dialect = node.type === 'entry' && node.verbatim ? fluxDialect : plainDialect
  return commentsIn(node.raw && dialect.trailingComment(node.raw))
}

/** Every comment of a file, as YAML would have it. */
export function commentsOf(root: IniRoot): string[] {
  const nodes = root.children.flatMap((section) => [section, ...section.children])
  return [...nodes.flatMap((node) => [...commentsIn(node.above), ...commentsAfter(node)]), ...commentsIn(root.below)]
}

export function withComments(node: IniEntry | IniSection, indent: string, line: string): string[] {
  return [
    ...commentsIn(node.above).map((comment) => indent + comment),
    indent + [line, ...commentsAfter(node)].join('  '),
  ]
}

export function valuesYaml({values, tags, verbatim, types}: IniEntry): string {
  const written = values.map(withoutExpressions).map((value, index) => {
    if (tags?.[index]) return `!${tags[index]} ${yamlScalar(value)}`
    if (types?.[index]) return `!!${types[index]} ${yamlScalar(value)}`
    // Quotes are what keeps a string of BINI from being taken for a number.
    return verbatim?.[index] && /^[-+.\d]/.test(value) ? quotedYaml(value) : yamlScalar(value)
  })
  return written.length === 1 ? (written[0] as string) : `[${written.join(', ')}]`
}

function pairLine(entry: IniEntry): string {
  return `${yamlScalar(entry.key)}:${entry.values.length > 0 ? ` ${valuesYaml(entry)}` : ''}`
}

/** The plainest form that loses nothing: a map, unless a key comes back after another. */
export function entriesYaml(entries: IniEntry[], indent: string): string[] {
  const runs: IniEntry[][] = []
  for (const entry of entries) {
    if (runs.at(-1)?.[0]?.key === entry.key) runs.at(-1)?.push(entry)
    else runs.push([entry])
  }
  if (new Set(runs.map((run) => run[0]?.key)).size < runs.length) {
    return entries.flatMap((entry) => withComments(entry, indent, `- ${pairLine(entry)}`))
  }
  return runs.flatMap((run) => {
    const first = run[0] as IniEntry
    if (run.length === 1) return withComments(first, indent, pairLine(first))
    return [
      `${indent}${yamlScalar(first.key)}:`,
      ...run.flatMap((entry) => withComments(entry, `${indent}  `, `- ${valuesYaml(entry)}`)),
    ]
  })
}

export function sectionYaml(section: IniSection, indent = ''): string[] {
  const header = `- ${yamlScalar(section.name)}:${section.children.length === 0 ? ' {}' : ''}`
  return [...withComments(section, indent, header), ...entriesYaml(section.children, `${indent}    `)]
}

export function toYaml(root: IniRoot, linesOf: (section: IniSection) => string[] = sectionYaml): string {
  const blocks = [...root.children.map((section) => linesOf(section)), commentsIn(root.below)]
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n')
}
