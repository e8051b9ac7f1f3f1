import {createWriteStream, mkdirSync} from 'node:fs'
import path from 'node:path'
import {pipeline} from 'node:stream/promises'
import {promisify} from 'node:util'
import {errorCode, Fault, limits} from '@modwright/source/internal'
import type {Entry, ZipFile} from 'yauzl'
import {eachChunk} from '../disk/checksum.ts'
import {unfitForWindows} from '../disk/paths.ts'

function entriesOf(zip: ZipFile): Promise<Entry[]> {
  return new Promise((resolve, reject) => {
    const entries: Entry[] = []
    zip.on('error', reject).on('end', () => resolve(entries))
    zip.on('entry', (entry: Entry) => {
      entries.push(entry)
      zip.readEntry()
    })
    zip.readEntry()
  })
}

/** Unpacks a zip into a new folder, and gives its files. yauzl refuses a path that leads out, and an entry that lies about its size. */
export async function unpack(archive: string, folder: string): Promise<string[]> {
  const [{default: yauzl}, {default: crc}] = await Promise.all([import('yauzl'), import('crc-32')])
  let zip: ZipFile | undefined
  try {
    zip = await new Promise<ZipFile>((resolve, reject) => {
      yauzl.open(archive, {lazyEntries: true, autoClose: false}, (error, opened) =>
        error ? reject(error) : resolve(opened),
      )
    })
    if (zip.entryCount > limits.archiveEntries) throw new Error('it has more than 200,000 files')
    const files = (await entriesOf(zip)).filter(({fileName}) => !fileName.endsWith('/'))
    if (files.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > limits.archiveBytes)
      throw new Error('it unpacks to more than 16 GB')
    for (const entry of files) {
      const name = path.posix.normalize(entry.fileName)
      const unfit = unfitForWindows(name)
      if (unfit) throw new Error(`Windows cannot hold ${JSON.stringify(name)}, as ${unfit}`)
      const file = path.join(folder, name)
      mkdirSync(path.dirname(file), {recursive: true})
      await pipeline(
        await promisify(
          zip.openReadStream.bind(zip) as (
            entry: Entry,
            done: (error: Error | null, stream: NodeJS.ReadableStream) => void,
          ) => void,
        )(entry),
        createWriteStream(file),
      )
      let sum = 0
      eachChunk(file, (chunk) => (sum = crc.buf(chunk, sum)))
      if (sum >>> 0 !== entry.crc32) throw new Error(`${JSON.stringify(name)} in it is damaged`)
    }
    return files.map(({fileName}) => path.posix.normalize(fileName))
  } catch (error) {
    if (errorCode(error)?.startsWith('E')) throw error
    throw new Fault(`${archive} cannot be unpacked: ${(error as Error).message}.`, {cause: error})
  } finally {
    zip?.close()
  }
}
