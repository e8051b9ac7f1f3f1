import {encodeCodePage, report} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {fluxDialect, toFlux, unwritableInFlux} from './flux/dialect.ts'
import {fromFluxYaml, toFluxYaml} from './flux/yaml.ts'
import {plainDialect} from './text/dialect.ts'
import {fromText} from './text/from-text.ts'
import {longEntries} from './text/long-lines.ts'
import {toText} from './text/to-text.ts'
import {unresolvedTags, unwritable} from './text/unwritable.ts'
import type {IniRoot} from './tree.ts'
import {fromYaml} from './yaml/from-yaml.ts'
import {toYaml} from './yaml/to-yaml.ts'

export interface IniOptions {
  /** `flux` is that of Independence War 2: quoted strings, vectors and numbered lists. */
  dialect?: 'flux'
}

/** Reads INI text in any encoding. Text that is not Unicode is in `file.data.codePage`, or else Windows-1252. */
export const iniParse: Plugin<[IniOptions?], string, IniRoot> = function (options) {
  this.parser = (_, file) => fromText(file, options?.dialect === 'flux' ? fluxDialect : plainDialect)
}

export const iniYamlParse: Plugin<[IniOptions?], string, IniRoot> = function (options) {
  this.parser = (_, file) => (options?.dialect === 'flux' ? fromFluxYaml : fromYaml)(file)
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
