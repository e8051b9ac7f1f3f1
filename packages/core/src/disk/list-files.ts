import path from 'node:path'
import {DiskIndex} from './disk-index.ts'

export interface Listed {
  /** From the folder, with forward slashes. */
  path: string
  /** Absolute. */
  file: string
  isLink: boolean
}

const litter = /^(?:node_modules$|thumbs\.db$|desktop\.ini$|~\$)/i

const isLitter = (name: string): boolean => name.endsWith('~') || litter.test(name)

/**
 * The files below a folder, in a fixed order, without hidden ones and what editors and Explorer leave behind. It opens
 * no more folders once it has `enough`.
 */
export function listFiles(top: string, skipped: string[] = [], disk = new DiskIndex(), enough = Infinity): Listed[] {
  const listed: Listed[] = []
  const visit = (folder: string, prefix: string): void => {
    if (listed.length >= enough) return
    const start = folder.endsWith(path.sep) ? folder : folder + path.sep
    const skippedHere = skipped.filter((file) => file.startsWith(start)).map((file) => file.slice(start.length))
    const links = new Set<string>()
    // With a slash after each folder, the order of the names is that of the whole paths.
    const names: string[] = []
    disk.list(folder).forEach((entry) => {
      const name = entry.slice(1)
      if (entry[0] === 'l') links.add(name)
      if (!isLitter(name) && !skippedHere.includes(name)) names.push(entry[0] === 'd' ? `${name}/` : name)
    })
    names.sort().forEach((name) => {
      if (name.endsWith('/')) visit(start + name.slice(0, -1), prefix + name)
      else listed.push({path: prefix + name, file: start + name, isLink: links.size > 0 && links.has(name)})
    })
  }
  visit(path.resolve(top), '')
  return listed
}
