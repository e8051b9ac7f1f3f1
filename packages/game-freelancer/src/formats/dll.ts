import {inspecting, parseWith, parsing, writing, type Format, type Job} from '@modwright/core/internal'
import {dataOf, type DllAmendment, type DllContents} from '@modwright/freelancer-model/internal'
import {dllParse, dllStringify, frcParse, type TextNode, type TextRoot} from '@modwright/plugin-dll'
import {
  Text,
  checkHeaders,
  idsPerDll,
  isText,
  longestName,
  namesPerBlock,
  skimDll,
  type Table,
} from '@modwright/plugin-dll/internal'
import {asBuffer, attempt, limits} from '@modwright/source/internal'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {inspectInfocard} from '../inspect/infocard.ts'
import {markIfUnreadable} from './unreadable.ts'

const writer = unified().use(dllStringify).freeze()

function amend(root: TextRoot, amendment: DllAmendment): void {
  const old = root.children.filter(isText)
  const numberOf = ({id = 0}: TextNode): number => id % idsPerDll
  // Windows picks one language for a whole block of names, so a new name takes that of its neighbours.
  const groupOf = (table: TextNode['type'], number: number): string =>
    `${table}${table === 'name' ? Math.floor(number / namesPerBlock) : number}`
  const languages = new Map<string, Set<number | undefined>>()
  for (const text of old) {
    const group = groupOf(text.type, numberOf(text))
    languages.set(group, (languages.get(group) ?? new Set<number | undefined>()).add(text.language))
  }
  const replaced = new Set(amendment.map(([table, number]) => `${table}${number}`))
  root.children = root.children.filter((node) => !isText(node) || !replaced.has(`${node.type}${numberOf(node)}`))
  for (const [table, number, value, framing] of amendment) {
    for (const language of languages.get(groupOf(table, number)) ?? [old[0]?.language]) {
      root.children.push(Object.assign(new Text(table, value, number, 0), {language, framing}))
    }
  }
}

/** A `.frc` gives a DLL all its texts. Whatever else the base's DLL of that name holds is kept. */
function readDll(job: Job): TextRoot {
  const [source, frc] = [job.source(), job.patch()]
  const root = source ? parseWith<TextRoot>([dllParse], source) : {type: 'root' as const, children: []}
  return frc
    ? {
        ...root,
        children: [...root.children.filter((node) => !isText(node)), ...parseWith<TextRoot>([frcParse], frc).children],
      }
    : root
}

/** A DLL that is not listed for its texts is code, and all that we can tell is whether it is whole. */
function isCode(job: Job): boolean {
  return job.sources[0] !== undefined && job.kinds.length === 0 && !job.sources[1] && job.amendment === undefined
}

function parse(job: Job): TextRoot {
  if (!isCode(job)) return readDll(job)
  const source = job.source() as VFile
  if (source.value.length > 0) attempt(source, 'damaged-file', () => checkHeaders(asBuffer(source.value)))
  return {type: 'root', children: []}
}

function inspect(root: TextRoot, job: Job): void {
  if (!markIfUnreadable(job) && !isCode(job)) noteTexts(root.children.filter(isText), job)
}

function skim(job: Job): boolean {
  const texts = job.readRanges((read, size) => (size > limits.parsedFileBytes ? undefined : skimDll(read(0, size))))
  if (texts) noteTexts(texts, job)
  return texts !== undefined
}

function noteTexts(texts: TextNode[], job: Job): void {
  const contents: DllContents = {name: [], infocard: [], templates: {}, slots: []}
  for (const text of texts) {
    const {id = 0, type, value, place = 0} = text
    const slot = Math.floor(id / idsPerDll)
    if (value !== '' || type !== 'name') contents[type as Table].push(id % idsPerDll)
    if (job.patch() && !contents.slots.some(([known]) => known === slot)) contents.slots.push([slot, place])
    if (type === 'name' && value.includes('%')) contents.templates[id % idsPerDll] = value
    if (type === 'name' && value.length > longestName)
      job.report({rule: 'unwritable-value', place, text: 'A name may have at most 65,535 characters.'})
    if (type === 'infocard' && job.isChecked && value !== '') inspectInfocard(text, job)
  }
  dataOf(job.facts).dll = contents
}

function write(root: TextRoot, job: Job): Uint8Array | undefined {
  if (job.amendment === undefined && !job.patch()) return undefined
  amend(root, (job.amendment ?? []) as DllAmendment)
  return writer.stringify(root)
}

export const dll: Format = {
  name: 'dll',
  compiles: true,
  isDeadEnd: true,
  claim(path) {
    const frc = /[^/]\.frc$/i.test(path) && path.slice(path.lastIndexOf('/') + 1, -'.frc'.length)
    const beside = /^exe\/[^/]+$/i.test(path) ? undefined : path.replace(/frc$/i, 'dll')
    if (frc) return {role: 'patch', output: `EXE/${frc}.dll`, rather: beside}
    return /\.dll$/i.test(path) ? {role: 'file', output: path} : undefined
  },
  reads: (kind) => kind === 'resources',
  skim,
  steps: (job) => [parsing(() => parse(job)), inspecting(job, inspect), writing(job, write)],
}
