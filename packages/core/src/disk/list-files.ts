import path from 'node:path'
import {compareText} from '@modwright/source/internal'
import {DiskIndex} from './disk-index.ts'

export interface Listed {
  /** From the folder, with forward slashes. */
  path: string
  /** Absolute. */
  file: string
  isLink: boolean
}

const litter = /^(node_modules|thumbs\.db|desktop\.ini|~\$.*|.*~)$/i

/** The files below a folder, in a fixed order, without hidden ones and what editors and Explorer leave behind. */
export function listFiles(top: string, skipped: string[] = [], disk = new DiskIndex()): Listed[] {
  const listed: Listed[] = []
  const visit = (folder: string, prefix: string): void => {
    const skippedHere = skipped.filter((file) => path.dirname(file) === folder)
    const start = folder.endsWith(path.sep) ? folder : folder + path.sep
    for (const entry of disk.list(folder)) {
      const name = entry.slice(1)
      const file = start + name
      if (litter.test(name) || skippedHere.includes(file)) continue
      if (entry[0] === 'd') visit(file, `${prefix}${name}/`)
      else listed.push({path: prefix + name, file, isLink: entry[0] === 'l'})
    }
  }
  visit(path.resolve(top), '')
  return listed.sort((left, right) => compareText(left.path, right.path))
}
