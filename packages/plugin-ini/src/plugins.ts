import {encodeCodePage, report} from '@modwright/core/internal'
import type {Plugin} from 'unified'
import {fromText} from './text/from-text.ts'
import {toText} from './text/to-text.ts'
import {unresolvedTags, unwritable} from './text/unwritable.ts'
import type {IniRoot} from './tree.ts'
import {fromYaml} from './yaml/from-yaml.ts'
import {toYaml} from './yaml/to-yaml.ts'

/** Reads INI text in any encoding. Text that is not Unicode is in `file.data.codePage`, or else Windows-1252. */
export const iniParse: Plugin<[], string, IniRoot> = function () {
  this.parser = (_, file) => fromText(file)
}

export const iniYamlParse: Plugin<[], string, IniRoot> = function () {
  this.parser = (_, file) => fromYaml(file)
}

/** Writes INI text as bytes in the game's code page. What INI cannot hold is an error on the file. */
export const iniStringify: Plugin<[], IniRoot, Uint8Array> = function () {
  this.compiler = (tree, file) => {
    const root = tree as IniRoot
    for (const finding of [...unwritable(root, 'text', file.data.codePage), ...unresolvedTags(root)])
      report(file, finding)
    return encodeCodePage(toText(root), file.data.codePage)
  }
}

/** Writes YAML in the plainest form that loses no value and no comment. */
export const iniYamlStringify: Plugin<[], IniRoot, string> = function () {
  this.compiler = (tree) => toYaml(tree as IniRoot)
}
