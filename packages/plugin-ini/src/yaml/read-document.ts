import {complainTo, parseYaml, type Shape} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {expandTables} from '../table/expand-tables.ts'

/** Reads a list of sections or of changes, with its tables expanded. */
export function readDocument<Item>(file: VFile, read: Shape<Item[]>): Item[] {
  const complain = complainTo(file, 'invalid-source')
  const document = parseYaml(file)
  return (document && read(expandTables(document, file, complain), complain)) ?? []
}
