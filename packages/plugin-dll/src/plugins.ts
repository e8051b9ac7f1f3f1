import type {Processor} from 'unified'
import {fromDll} from './dll/from-dll.ts'
import {toDll} from './dll/to-dll.ts'
import type {TextRoot} from './tree.ts'
import {fromYaml} from './yaml/from-yaml.ts'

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
