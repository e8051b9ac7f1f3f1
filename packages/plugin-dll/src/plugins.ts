import {decodeFile, locator, report} from '@modwright/core/internal'
import type {Processor} from 'unified'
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

export function dllParse(this: Processor): undefined {
  this.parser = (_, file) => fromDll(file)
}

export function dllStringify(this: Processor): undefined {
  this.compiler = (tree, file) => toDll(tree as TextRoot, file)
}

/** Reads a `*.text.yaml`. */
export function textYamlParse(this: Processor): undefined {
  this.parser = (_, file) => fromYaml(file)
}

export function textYamlStringify(this: Processor): undefined {
  this.compiler = (tree) => toYaml(tree as TextRoot)
}

/** Reads an `infocards.txt`. */
export function flieParse(this: Processor): undefined {
  this.parser = (_, file) => fromFlie(file)
}

export function flieStringify(this: Processor): undefined {
  this.compiler = (tree) => toFlie(tree as TextRoot)
}

export function frcParse(this: Processor): undefined {
  this.parser = (_, file) => fromFrc(file)
}

export function frcStringify(this: Processor): undefined {
  this.compiler = (tree) => toFrc(tree as TextRoot)
}

/** Reads one infocard into the lines and styled runs that it shows. */
export function rdlParse(this: Processor): undefined {
  this.parser = (_, file) => {
    const {text} = decodeFile(file)
    const {root, problem} = fromRdl(text)
    if (problem)
      report(file, {
        rule: 'malformed-rdl',
        place: locator(text)(problem.offset),
        text: `This is not well-formed RDL: ${problem.text}.`,
      })
    return root
  }
}

export function rdlStringify(this: Processor, {form = 'rdl'}: {form?: 'rdl' | 'html' | 'text'} = {}): undefined {
  this.compiler = (tree) => ({rdl: toRdl, html: toHtml, text: toPlainText})[form](tree as RdlRoot)
}
