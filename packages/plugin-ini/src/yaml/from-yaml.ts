import {complainTo, parseYaml} from '@modwright/core/internal'
import type {VFile} from 'vfile'
import type {IniRoot} from '../tree.ts'
import {readSections} from './read-sections.ts'

export function fromYaml(file: VFile): IniRoot {
  const document = parseYaml(file)
  return {type: 'root', children: document ? readSections(document, complainTo(file, 'invalid-source')) : []}
}
