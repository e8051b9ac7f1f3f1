import type {VFile} from 'vfile'
import type {IniRoot} from '../tree.ts'
import {readDocument} from './read-document.ts'
import {readSections} from './read-sections.ts'

export function fromYaml(file: VFile): IniRoot {
  return {type: 'root', children: readDocument(file, readSections)}
}
