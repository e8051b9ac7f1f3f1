import {constants, copyFileSync} from 'node:fs'
import {Fault} from '@modwright/core'
import {statOf, writeAtomically} from '@modwright/core/internal'
import {
  ByteWriter,
  LooseFiles,
  asBuffer,
  attempt,
  complainTo,
  parseYaml,
  placeAt,
  quote,
  report,
  shape,
  unclearEncoding,
  type Complain,
  type Message,
  type YamlNode,
  type YamlScalar,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {shown} from './codec.ts'
import {locateParts, type Part} from './locate.ts'
import {yamlLines} from './to-yaml.ts'

const partNames =
  `title base act objectives factions inventory subcategories categories construction_units trades ships emails statistics missions`.split(
    ' ',
  )
/** Diagnostic a place tries every byte. */
const largestSave = 2 * 2 ** 20

function openSave(files: LooseFiles, name: string): {bytes: Buffer; parts: Part[]} | undefined {
  if ((statOf(name)?.size ?? 0) > largestSave)
    throw new Fault(`${name} is larger than 2 MB, which no saved game is known to be.`)
  const file = files.open(name)
  const bytes = asBuffer(file.value)
  return attempt(file, 'damaged-file', () => ({bytes, parts: locateParts(bytes)}))
}

/** A saved game as YAML, with a comment for each stretch that is not understood. */
export function showSave(name: string): {yaml: string; messages: Message[]} {
  const files = new LooseFiles()
  const {bytes, parts} = openSave(files, name) ?? {}
  if (!bytes || !parts) return {yaml: '', messages: files.messages}
  const lines = parts.flatMap(({name, codec, value, end}, index) => {
    const next = parts[index + 1]?.start ?? bytes.length
    return [
      ...yamlLines(name, shown(codec, value)),
      ...(next > end ? [`# Bytes ${end} to ${next - 1} are not understood, and are kept as they are.`] : []),
    ]
  })
  const lost = partNames.filter((each) => !parts.some((part) => part.name === each))
  if (lost.length > 0) lines.push(`# Not located for certain: ${lost.join(', ')}.`)
  return {yaml: `${lines.join('\n')}\n`, messages: []}
}

/** `a.b=c` as the map that it stands for. */
function readAssignment(file: VFile, written: string): YamlNode | undefined {
  const equals = written.indexOf('=')
  const [path, value] = [written.slice(0, equals), written.slice(equals + 1)]
  const place = placeAt(1, 1, file.data.sourceIndex)
  const scalar = (text: string): YamlScalar => ({kind: 'scalar', text, quoted: false, place})
  file.value = value
  const leaf = /^[[{]/.test(value) ? parseYaml(file) : scalar(value)
  return (
    leaf &&
    path
      .split('.')
      .reduceRight<YamlNode>((inner, key) => ({kind: 'map', place, pairs: [{key: scalar(key), value: inner}]}), leaf)
  )
}

function applyChange(parts: Part[], node: YamlNode, complain: Complain): void {
  for (const {key, value} of shape.pairs(node, complain) ?? []) {
    const name = shape.oneOf(partNames)(key, complain)
    const part = parts.find((each) => each.name === name)
    if (part) part.value = part.codec.merge(part.value, value, complain)
    else if (name)
      complain(key.place, `${quote(name)} cannot be located for certain in this saved game, so it is not changed.`)
  }
}

function bytesOf({codec, value}: Part): Buffer {
  const writer = new ByteWriter()
  codec.write(writer, value)
  return writer.result()
}

function keepBackup(name: string): string {
  let backup = `${name}.bak`
  for (let count = 2; statOf(backup); count++) backup = `${name}.bak${count}`
  copyFileSync(name, backup, constants.COPYFILE_EXCL)
  return backup
}

export type SaveChange = {file: string} | {assignment: string}

/** Gives the backup's path, unless nothing was written: with errors, or when the changes change nothing. */
export function editSave(
  name: string,
  changes: SaveChange[],
): {messages: Message[]; changed: string[]; backup?: string} {
  const files = new LooseFiles()
  const {bytes, parts = []} = openSave(files, name) ?? {}
  for (const change of bytes ? changes : []) {
    const file =
      'file' in change
        ? files.open(change.file)
        : Object.assign(files.add('the command line', ''), {path: change.assignment})
    const node = 'file' in change ? parseYaml(file) : readAssignment(file, change.assignment)
    const doubt = unclearEncoding(file)
    if (doubt) report(file, {...doubt, fix: 'Save it as UTF-8.'})
    if (node && !files.hasErrors) applyChange(parts, node, complainTo(file, 'invalid-source'))
  }
  if (!bytes || files.hasErrors) return {messages: files.messages, changed: []}

  const changed = parts.filter((part) => !bytesOf(part).equals(bytes.subarray(part.start, part.end)))
  if (changed.length === 0) return {messages: [], changed: []}
  const pieces = changed.flatMap((part, index) => [
    bytes.subarray(changed[index - 1]?.end ?? 0, part.start),
    bytesOf(part),
  ])
  const edited = Buffer.concat([...pieces, bytes.subarray(changed.at(-1)?.end)])
  const backup = keepBackup(name)
  writeAtomically(name, edited)
  return {messages: [], changed: changed.map((part) => part.name), backup}
}
