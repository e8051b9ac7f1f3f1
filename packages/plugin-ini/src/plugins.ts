import {andThen, encodeCodePage, parserOf, plainTree, report} from '@modwright/source/internal'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {fluxDialect, toFlux, unwritableInFlux} from './flux/dialect.ts'
import {toFluxYaml} from './flux/yaml.ts'
import {applyChanges, type PatchOptions} from './patch/apply-patch.ts'
import {readOriginals} from './patch/originals.ts'
import {withTablesOnDisk} from './table/tables-on-disk.ts'
import {plainDialect} from './text/dialect.ts'
import {fromText} from './text/from-text.ts'
import {longEntries} from './text/long-lines.ts'
import {toText} from './text/to-text.ts'
import {unresolvedTags, unwritable} from './text/unwritable.ts'
import type {IniRoot} from './tree.ts'
import {changesIn, expandDocument, readDocument, type Document, type Steps} from './yaml/document.ts'
import {toYaml} from './yaml/to-yaml.ts'

export interface IniOptions {
  /** `flux` is that of Independence War 2: quoted strings, vectors and numbered lists. */
  dialect?: 'flux'
}

export interface IniPatchOptions extends Pick<PatchOptions, 'belongsTo'> {
  /** The tree to change, which stays as it is; or a function that gives one to be used up. With none, only what is added is left. */
  base: IniRoot | undefined | (() => IniRoot | undefined)
}

function stepsOf(processor: Processor): Steps {
  return ((processor.data() as {iniSteps?: Steps}).iniSteps ??= {})
}

const finished = (root: IniRoot, file: VFile): IniRoot => (file.data.isCompact ? root : plainTree(root))

/** Reads INI text in any encoding. Text that is not Unicode is in `file.data.codePage`, or else Windows-1252. */
export const iniParse: Plugin<[IniOptions?], string, IniRoot> = function (options) {
  this.parser = parserOf((file) => fromText(file, options?.dialect === 'flux' ? fluxDialect : plainDialect))
}

export const iniYamlParse: Plugin<[IniOptions?], string, IniRoot> = function (options) {
  const steps = Object.assign(stepsOf(this), {isFlux: options?.dialect === 'flux'})
  this.parser = parserOf((file) => readDocument(file, steps))
}

/** Expands each `each` of a YAML source or patch. Its table is read from beside the file. */
export const iniTables: Plugin<[], IniRoot> = function () {
  const steps = Object.assign(stepsOf(this), {hasTables: true})
  return (tree, file) => {
    const expanded = withTablesOnDisk(file, () => expandDocument(tree, file, steps))
    const finish = (document: Document): IniRoot =>
      steps.isPatch ? (document as IniRoot) : finished(document as IniRoot, file)
    return andThen(expanded, finish)
  }
}

/** Tells the other steps what only a game knows.*/
export const iniGame: Plugin<[PatchOptions]> = function (options) {
  Object.assign(stepsOf(this), options)
}

/** Takes the YAML file as a patch, and gives the base with its changes made. It goes after `iniTables`. */
export const iniPatch: Plugin<[IniPatchOptions], IniRoot> = function ({base, ...options}) {
  const steps = Object.assign(stepsOf(this), {isPatch: true})
  return (tree, file) => {
    const changes = changesIn(tree)
    return andThen(readOriginals(changes, steps), (originals) => {
      const root = typeof base === 'function' ? base() : base && plainTree(base)
      return finished(applyChanges(root, changes, file, {...steps, ...options, originals}), file)
    })
  }
}

/** Writes INI text as bytes in the game's code page. What INI cannot hold is an error on the file. */
export const iniStringify: Plugin<[IniOptions?], IniRoot, Uint8Array> = function (options) {
  this.compiler = (tree, file) => {
    const [root, {codePage}] = [tree as IniRoot, file.data]
    const isFlux = options?.dialect === 'flux'
    const diagnostics = isFlux
      ? unwritableInFlux(root, codePage)
      : [...unwritable(root, 'text', codePage), ...unresolvedTags(root)]
    for (const {place = 0} of isFlux ? [] : longEntries(root, codePage))
      diagnostics.push({
        rule: 'unwritable-value',
        place,
        text: 'The game cuts a line of text at 1,023 bytes, and this one is longer.',
        fix: 'Write the file as BINI.',
      })
    for (const diagnostic of diagnostics) report(file, diagnostic)
    return encodeCodePage(isFlux ? toFlux(root) : toText(root, plainDialect), codePage)
  }
}

/** Writes YAML in the plainest form that loses no value and no comment. */
export const iniYamlStringify: Plugin<[IniOptions?], IniRoot, string> = function (options) {
  this.compiler = (tree) => (options?.dialect === 'flux' ? toFluxYaml : toYaml)(tree as IniRoot)
}
