import {bytesIn, encodeCodePage, parserOf, report} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {fromBytecode} from './bytecode/from-bytecode.ts'
import {isBytecode} from './bytecode/layout.ts'
import {toBytecode} from './bytecode/to-bytecode.ts'
import {withNamedConstants} from './name-constants.ts'
import {fromText} from './text/from-text.ts'
import {toText} from './text/to-text.ts'
import type {ThnRoot} from './tree.ts'
import {unwritable} from './unwritable.ts'
import {fromYaml} from './yaml/from-yaml.ts'
import {toYaml} from './yaml/to-yaml.ts'

export interface ThnOptions {
  /** Text unless it says otherwise. A program keeps the form that it has. */
  form?: 'text' | 'bytecode'
}

/** Reads a scene as text or as bytecode, told apart by its first byte. Nothing in it is ever run. */
export const thnParse: Plugin<[], string, ThnRoot> = function () {
  this.parser = parserOf((file) => (isBytecode(file.value ?? '') ? fromBytecode(file) : fromText(file)))
}

export const thnYamlParse: Plugin<[], string, ThnRoot> = function () {
  this.parser = parserOf(fromYaml)
}

export const thnStringify: Plugin<[ThnOptions?], ThnRoot, Uint8Array> = function ({form = 'text'} = {}) {
  this.compiler = (tree, file) => {
    const root = tree as ThnRoot
    if (root.program) return bytesIn(root.program, 'source') ?? new Uint8Array()
    for (const diagnostic of unwritable(root, form, file.data.codePage)) report(file, diagnostic)
    if (form === 'text') return encodeCodePage(toText(root), file.data.codePage)
    const bytes = toBytecode(root, file.data.codePage)
    if (!bytes)
      report(file, {rule: 'unwritable-value', place: 0, text: 'This scene nests too many long tables for Lua 3.2.'})
    return bytes ?? new Uint8Array()
  }
}

/** Writes the long form of YAML. Constants have their names there, also where the scene has them as numbers. */
export const thnYamlStringify: Plugin<[], ThnRoot, string> = function () {
  this.compiler = (tree, file) => {
    const root = tree as ThnRoot
    if (root.program)
      report(file, {
        rule: 'unwritable-value',
        place: root.program.place,
        text: 'This scene is a program, so it has no YAML form.',
      })
    return toYaml(withNamedConstants(root))
  }
}
