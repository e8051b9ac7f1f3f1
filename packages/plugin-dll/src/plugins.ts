import {decodeFile, locator, parserOf, plainTree, pointOf, report} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {fromDll} from './dll/from-dll.ts'
import {toDll} from './dll/to-dll.ts'
import {fromFlie, toFlie} from './legacy/flie.ts'
import {fromFrc} from './legacy/from-frc.ts'
import {toFrc} from './legacy/to-frc.ts'
import {fromRdl} from './rdl/from-rdl.ts'
import {toHtml, toPlainText} from './rdl/render.ts'
import {toRdl} from './rdl/to-rdl.ts'
import type {RdlRoot} from './rdl/tree.ts'
import type {TextRoot} from './tree.ts'
import {fromYaml} from './yaml/from-yaml.ts'
import {toYaml} from './yaml/to-yaml.ts'

export const dllParse: Plugin<[], string, TextRoot> = function () {
  this.parser = parserOf(fromDll)
}

export const dllStringify: Plugin<[], TextRoot, Uint8Array> = function () {
  this.compiler = (tree, file) => toDll(tree as TextRoot, file)
}

/** Reads a `*.text.yaml`. */
export const textYamlParse: Plugin<[], string, TextRoot> = function () {
  this.parser = parserOf(fromYaml)
}

export const textYamlStringify: Plugin<[], TextRoot, string> = function () {
  this.compiler = (tree, file) => toYaml(tree as TextRoot, file)
}

/** Reads an `infocards.txt`. */
export const flieParse: Plugin<[], string, TextRoot> = function () {
  this.parser = parserOf(fromFlie)
}

export const flieStringify: Plugin<[], TextRoot, string> = function () {
  this.compiler = (tree, file) => toFlie(tree as TextRoot, file)
}

export const frcParse: Plugin<[], string, TextRoot> = function () {
  this.parser = parserOf(fromFrc)
}

export const frcStringify: Plugin<[], TextRoot, Uint8Array> = function () {
  this.compiler = (tree, file) => toFrc(tree as TextRoot, file)
}

/** Reads one infocard into the lines and styled runs that it shows. */
export const rdlParse: Plugin<[], string, RdlRoot> = function () {
  this.parser = (_, file) => {
    const {text} = decodeFile(file)
    const locate = locator(text)
    const {root, problem, styleProblem} = fromRdl(text, (offset) => ({...pointOf(locate(offset)), offset}))
    if (problem)
      report(file, {
        rule: 'malformed-rdl',
        place: locate(problem.offset),
        text: `This is not sound RDL: ${problem.text}.`,
      })
    if (styleProblem)
      report(file, {
        rule: 'rdl-style',
        severity: 'warning',
        place: locate(styleProblem.offset),
        text: `${styleProblem.text}.`,
      })
    return plainTree(root)
  }
}

export const rdlStringify: Plugin<[{form?: 'rdl' | 'html' | 'text'}?], RdlRoot, string> = function ({
  form = 'rdl',
} = {}) {
  this.compiler = (tree) => ({rdl: toRdl, html: toHtml, text: toPlainText})[form](tree as RdlRoot)
}
