import {readFileSync} from 'node:fs'
import path from 'node:path'
import {haveSameItems, Message, type StoredMessage} from '@modwright/source/internal'
import {cataloguesIn} from '../config/languages.ts'
import type {Config} from '../config/load-config.ts'
import type {DiskIndex, Listing} from '../disk/disk-index.ts'
import {recordFileOf} from '../disk/install-record.ts'
import {readSealed, writeSealed} from '../disk/sealed-file.ts'
import {hashOf, noStamp, statOf, type Stamp} from '../disk/stamp.ts'
import {unappliedFile} from '../game/importer.ts'
import type {Amendments} from '../game/world.ts'
import type {Layers} from '../generate/layers.ts'
import {archiveStamps} from '../view/archives.ts'
import type {Result} from './result.ts'

interface Stored {
  files: string[]
  /** Absent once it is out of date. The files then only tell what the next run will ask about. */
  run?: StoredRun
}

interface StoredRun {
  /** Side by side with `files`. A file that was seen with two stamps has both, so that one fails to match. */
  stamps: Stamp[]
  listings: [folder: string, Listing][]
  messages: StoredMessage[]
  status: Result['status']
  counts: Result['counts']
  amendments: [string, unknown][]
  layers: Layers[]
}

/** A run, with all that it read and wrote. While none of that changes, it need not be done again. */
export class LastRun {
  private recalled: Stored | undefined
  private readonly key: string

  /** `call` is whatever else decides the result: the tool's version, and the options. */
  constructor(
    private readonly file: string,
    private readonly config: Config,
    private readonly call: unknown,
    private readonly disk: DiskIndex,
  ) {
    this.key = this.keyNow()
  }

  /** Whether `recall` has found a record of many files. */
  get isLarge(): boolean {
    return (this.recalled?.files.length ?? 0) > 6000
  }

  recall(): {result: Result; amendments: Amendments; layers: Layers[]} | undefined {
    const body = readSealed(this.file, this.key)?.body
    if (!body) return undefined
    const {files, run} = (this.recalled = JSON.parse(body.toString()) as Stored)
    this.disk.expect(files)
    if (!run) return undefined
    const {stamps, listings, messages, status, counts, amendments, layers} = run
    if (listings.some(([folder, listing]) => !haveSameItems(this.disk.list(folder), listing))) return undefined
    if (files.some((file, index) => this.disk.stat(file).stamp !== stamps[index])) return undefined
    const restored = messages.map((stored) => new Message(...stored))
    const result = {status, messages: restored, written: [], removed: [], counts: {...counts, parsed: 0}}
    return {result, amendments: new Map(amendments), layers}
  }

  save(
    {status, messages, counts}: Result,
    stamps: [file: string, stamp: Stamp][],
    {amendments, layers}: {amendments: Amendments; layers: Layers[]} = {amendments: new Map(), layers: []},
  ): void {
    if (stamps.some((pair) => pair[1] === noStamp) || this.keyNow() !== this.key) return
    const run: StoredRun = {
      stamps: stamps.map((pair) => pair[1]),
      listings: [...this.disk.listings],
      messages: messages.map((message) => Message.stored(message)),
      status,
      counts,
      amendments: [...amendments],
      layers,
    }
    this.write({files: stamps.map((pair) => pair[0]), run})
  }

  /** Spares the next run from finding out again that the recalled one does not hold. */
  expire(): void {
    // The thread that looks ahead starts from the end, and a run asks about the sources first.
    if (this.recalled?.run) this.write({files: [...new Set(this.recalled.files)].reverse()})
  }

  private write(stored: Stored): void {
    writeSealed(this.file, this.key, (write) => write(JSON.stringify(stored)))
  }

  private keyNow(): string {
    const {root, src, base, levels, settings, game, required, language} = this.config
    const projectFiles = ['mod.yaml', 'mod.local.yaml', 'mod.lock', 'mod.baseline', unappliedFile]
      .map((name) => path.join(root, name))
      .concat(base.folders.map(recordFileOf))
      .map((file) => statOf(file)?.isFile() && hashOf(readFileSync(file)))
    return hashOf(
      JSON.stringify([
        this.call,
        src,
        base.folders,
        base.state,
        levels,
        settings,
        projectFiles,
        language,
        [...cataloguesIn(root, this.disk)],
        required.map(({hash}) => hash),
        archiveStamps(game, base.folders),
      ]),
    )
  }
}
