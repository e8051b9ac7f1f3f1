import {inspecting, writing, type Format, type Job, type DirectSteps} from '@modwright/core/internal'
import {thnParse, thnStringify, thnYamlParse, type ThnRoot} from '@modwright/plugin-thn'
import {isBytecode, unwritable, fromBytecode} from '@modwright/plugin-thn/internal'
import {decodeFile, encodeCodePage, hasErrors, isAsciiText, report} from '@modwright/source/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {inspectScene} from '../inspect/scene.ts'
import {markIfUnreadable} from './unreadable.ts'

const writers = {
  text: unified().use(thnStringify, {form: 'text'}).freeze(),
  bytecode: unified().use(thnStringify, {form: 'bytecode'}).freeze(),
}

function formOf(file: VFile): 'yaml' | 'text' | 'bytecode' {
  return /\.ya?ml$/i.test(file.path) ? 'yaml' : isBytecode(file.value) ? 'bytecode' : 'text'
}

/** Like YAML, what a plugin has made is no file of the game. */
function originOf(job: Job, source: VFile): ReturnType<typeof formOf> {
  return job.plugins.hasRewritten ? 'yaml' : formOf(source)
}

/** Lua ends a comment only at a line feed. */
const loneReturns = /\r(?![\r\n])/g

/** Lua reads bytes of the code page. Unicode is harmless to it only in comments, and only without a BOM. */
function needsRecoding(file: VFile): boolean {
  const {text, encoding} = decodeFile(file)
  if (text.search(loneReturns) >= 0) return true
  const withoutComments = (): string => text.replace(/("(?:[^"\\\n]|\\.)*")|--.*/g, '$1')
  return encoding === 'utf-8' ? !isAsciiText(withoutComments()) : encoding === 'utf-8-bom' || encoding === 'utf-16'
}

function inspect(root: ThnRoot, job: Job): void {
  const source = job.source() as VFile
  const from = originOf(job, source)
  if (markIfUnreadable(job) || source.value.length === 0) return
  if (from === 'yaml' || (from === 'text' && needsRecoding(source))) {
    for (const diagnostic of unwritable(root, 'text', job.settings.codePage)) report(source, diagnostic)
  }
  inspectScene(root, job, job.facts)
}

function write(root: ThnRoot, job: Job): Uint8Array | undefined {
  const source = job.source() as VFile
  const from = originOf(job, source)
  const asked = job.settings.forms.thn as keyof typeof writers | undefined
  if (hasErrors(source)) return undefined
  if (from === 'yaml' || (asked && asked !== from && !root.program && root.children.length > 0)) {
    const file = new VFile({data: {codePage: job.settings.codePage}})
    const bytes = writers[asked ?? 'text'].stringify(root, file)
    if (!hasErrors(file)) return bytes
    // The game reads both, so a scene that one form cannot hold takes the other.
    if (from === 'yaml') return writers.text.stringify(root, file)
  }
  return from === 'text' && needsRecoding(source)
    ? encodeCodePage(decodeFile(source).text.replace(loneReturns, '\r\n'), job.settings.codePage)
    : undefined
}

/** For bytecode that goes to the game as it is. */
const onlyChecked: DirectSteps<ThnRoot> = {parse: (file) => fromBytecode(file, true), inspect}

export const thn: Format = {
  name: 'thn',
  hasTrees: true,
  isLeaf: true,
  compiles: true,
  claim(path) {
    const at = path.search(/\.thn(\.ya?ml)?$/i)
    return at < 0 ? undefined : {role: 'file', output: path.slice(0, at + '.thn'.length)}
  },
  reads: (kind) => kind === 'scene',
  steps(job) {
    const from = formOf(job.source() as VFile)
    const mayChange = !job.plugins.areNone || job.purpose === 'view' || job.settings.forms.thn === 'text'
    if (from === 'bytecode' && !mayChange && !job.isPlain) return onlyChecked
    return [
      job.plugins.parser ?? (from === 'yaml' ? thnYamlParse : thnParse),
      job.plugins.transformers<ThnRoot>({skips: ({program}) => program !== undefined}),
      inspecting(job, inspect),
      writing(job, write),
    ]
  },
}
