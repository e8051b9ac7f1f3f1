import {asBuffer, attempt, type Format} from '@modwright/core/internal'
import {dllParse, dllStringify, type TextNode, type TextRoot} from '@modwright/plugin-dll'
import {checkHeaders, idsPerDll, isText, namesPerBlock, Text, type Table} from '@modwright/plugin-dll/internal'
import {unified} from 'unified'
import {dataOf, type DllContents} from '../file-data.ts'
import {inspectInfocard} from '../inspect/infocard.ts'
import {markIfUnreadable} from './unreadable.ts'

/** The texts that go into a DLL, in the place of any that it has under the same numbers. */
export type DllAmendment = [table: Table, number: number, value: string][]

const processor = unified().use(dllParse).use(dllStringify).freeze()

function amend(root: TextRoot, amendment: DllAmendment): void {
  const old = root.children.filter(isText)
  // Windows picks one language for a whole block of names, so a new name takes that of its neighbours.
  const groupOf = (table: TextNode['type'], number = 0): string =>
    `${table}${table === 'name' ? Math.floor(number / namesPerBlock) : number}`
  const languages = new Map<string, Set<number | undefined>>()
  for (const {type, id, language} of old)
    languages.set(groupOf(type, id), (languages.get(groupOf(type, id)) ?? new Set<number | undefined>()).add(language))
  const replaced = new Set(amendment.map(([table, number]) => `${table}${number}`))
  root.children = root.children.filter((node) => !isText(node) || !replaced.has(`${node.type}${node.id}`))
  for (const [table, number, value] of amendment) {
    for (const language of languages.get(groupOf(table, number)) ?? [old[0]?.language]) {
      root.children.push(Object.assign(new Text(table, value, number, 0), {language}))
    }
  }
}

export const dll: Format<TextRoot | undefined> = {
  name: 'dll',

  claim: (path) => (/\.dll$/i.test(path) ? {role: 'file', output: path} : undefined),

  reads: (kind) => kind === 'resources',

  parse(job) {
    const source = job.source()
    if (!source) return {type: 'root', children: []}
    if (job.kinds.length > 0) return processor.parse(source) as TextRoot
    // A DLL that is not listed for its texts is code, and all that we can tell is whether it is whole.
    if (source.value.length > 0) attempt(source, 'damaged-file', () => checkHeaders(asBuffer(source.value)))
    return undefined
  },

  inspect(root, job, facts) {
    if (markIfUnreadable(job, facts) || !root) return
    const contents: DllContents = {name: [], infocard: [], templates: {}}
    for (const text of root.children.filter(isText)) {
      const number = (text.id ?? 0) % idsPerDll
      contents[text.type as Table].push(number)
      if (text.type === 'name' && text.value.includes('%')) contents.templates[number] = text.value
      if (text.type === 'infocard' && job.sources[0]?.own) inspectInfocard(text, job)
    }
    dataOf(facts).dll = contents
  },

  write(root, job, amendment) {
    if (amendment === undefined) return undefined
    const tree = root ?? (processor.parse(job.source()) as TextRoot)
    amend(tree, amendment as DllAmendment)
    return processor.stringify(tree) as unknown as Uint8Array
  },
}
