import type {GameFile} from '@modwright/core/internal'
import {listed, yamlScalar} from '@modwright/source/internal'
import {sectionsIn} from './sections.ts'

/** A line as INI has it: a key and its values. `…` stands where only the author knows the value. */
export type NewLine = [key: string, values: string]

const iniLine = ([key, values]: NewLine): string => (values === '' ? key : `${key} = ${values}`)

/** The editor makes a quick fix of this wording, and of that of `addTo`. */
export const addLines = (lines: NewLine[]): string => `Add ${listed(lines.map((line) => `\`${iniLine(line)}\``))}.`

function yamlValues(values: string): string {
  const items = values.split(',').map((value) => yamlScalar(value.trim()))
  return items.length > 1 ? `[${items.join(', ')}]` : (items[0] ?? '')
}

function yamlLines(lines: NewLine[]): string {
  const pairs = lines.map(([key, values]) => `${key}: ${yamlValues(values)}`)
  return new Set(lines.map(([key]) => key)).size < lines.length ? `[${pairs.join(', ')}]` : `{${pairs.join(', ')}}`
}

const addTo = (path: string, lines: string[]): string => [`Add this to ${path}:`, ...lines].join('\n')

export type NewSection = [name: string, lines: NewLine[]]

/** What to write where, for a file to get sections: in the mod's own source of it, or in a patch. */
export function addSections(path: string, form: 'yaml' | 'text' | 'patch', sections: NewSection[]): string {
  if (form === 'text')
    return addTo(
      path,
      sections.flatMap(([name, lines]) => [`[${name}]`, ...lines.map(iniLine)]),
    )
  if (form === 'patch')
    return addTo(
      `${path}.patch.yaml`,
      sections.map((section) => `- ${adding(...section)}`),
    )
  return addTo(
    `${path}.yaml`,
    sections.map(([name, lines]) => `- ${name}: ${yamlLines(lines)}`),
  )
}

export function addSection(file: GameFile | undefined, ...section: NewSection): string | undefined {
  if (!file) return undefined
  const {path, source} = file.unit
  const own = source?.own ? source.file : ''
  // In BINI, places are below 0.
  const isText = /\.ini$/i.test(own) && (sectionsIn(file)[0]?.place ?? 0) >= 0
  return addSections(path, /\.ini\.ya?ml$/i.test(own) ? 'yaml' : isText ? 'text' : 'patch', [section])
}

/** The same for a step of a patch, which changes a section that is there already. */
export function addStep(file: GameFile | undefined, ...step: string[]): string | undefined {
  return (
    file &&
    addTo(
      `${file.unit.path}.patch.yaml`,
      step.map((line, index) => `${index > 0 ? ' ' : '-'} ${line}`),
    )
  )
}

export const selector = (name: string, key: string, value: string): string => `{${name}: ${yamlLines([[key, value]])}}`

export const appending = (line: NewLine): string => `append: ${yamlLines([line])}`

export const adding = (name: string, lines: NewLine[]): string => `add: {${name}: ${yamlLines(lines)}}`
