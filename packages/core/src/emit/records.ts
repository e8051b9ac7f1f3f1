import {readFileSync} from 'node:fs'
import {stampOf, statOf, type Stamp} from '../disk/stamp.ts'
import {writeAtomically} from '../disk/write-atomically.ts'

/** How a file was made, and its stamp once in place. No stamp means that it was being written. */
export type Written = [recipe: Recipe, stamp: Stamp]

/** That of a copy is the stamp of its source. */
export type Recipe = string | Stamp

function readRecord(file: string): Map<string, Written> {
  try {
    const rows = JSON.parse(readFileSync(file, 'utf8')) as [string, Written][]
    const record = new Map<string, Written>()
    for (const {0: name, 1: written} of rows)
      if (written.length === 2 && !(name.includes('..') && name.split(/[\\/]/).includes('..')))
        record.set(name, written)
    return record
  } catch {
    return new Map()
  }
}

/** The files that say what we wrote into each output folder. One is read again only if another process wrote it. */
export class OutputRecords {
  private last: {identity: string; record: Map<string, Written>} | undefined

  read(file: string): Map<string, Written> {
    const identity = file + stampOf(statOf(file))
    if (this.last?.identity !== identity) this.last = {identity, record: readRecord(file)}
    return this.last.record
  }

  save(file: string, record: Map<string, Written>): void {
    writeAtomically(file, JSON.stringify([...record]))
    this.last = {identity: file + stampOf(statOf(file)), record}
  }
}
