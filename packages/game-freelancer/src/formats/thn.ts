import {inspecting, writing, type Format, type Job, type DirectSteps} from '@modwright/core/internal'
import {thnParse, thnStringify, thnYamlParse, type ThnRoot} from '@modwright/plugin-thn'
import {isBytecode, readTape, treeToTape, unwritable} from '@modwright/plugin-thn/internal'
import {decodeFile, encodeCodePage, hasErrors, isAsciiText, report, asBuffer} from '@modwright/source/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {inspectScene} from '../inspect/scene.ts'
import {reportIn} from '../rules/rule.ts'
import {reportProgram, sceneNotChecked} from '../rules/scenes/scene-not-checked.ts'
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
  if (root.program) reportProgram(root.program, reportIn(sceneNotChecked, job))
  else inspectScene(treeToTape(root), job)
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

const noTree = {type: 'root'}

/** Ordinary bytecode that goes to the game as it is needs no tree. */
function shortCut(job: Job, source: VFile): DirectSteps | undefined {
  const mayChange =
    !job.plugins.areNone || job.purpose === 'view' || job.purpose === 'copy' || job.settings.forms.thn === 'text'
  const tape = mayChange || job.takesLongWay ? undefined : readTape(asBuffer(source.value))
  return tape && {parse: () => noTree, inspect: () => inspectScene(tape, job)}
}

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
    const source = job.source() as VFile
    const from = formOf(source)
    return (
      (from === 'bytecode' && shortCut(job, source)) || [
        job.plugins.parser ?? (from === 'yaml' ? thnYamlParse : thnParse),
        job.plugins.transformers<ThnRoot>({skips: ({program}) => program !== undefined}),
        job.plugins.rules,
        inspecting(job, inspect),
        writing(job, write),
      ]
    )
  },
}
