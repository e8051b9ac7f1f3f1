import {randomUUID} from 'node:crypto'
import {mkdirSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import path from 'node:path'
import {Fault, once, yamlScalar} from '@modwright/source/internal'
import {versionPattern, type Config} from '../config/load-config.ts'
import type {DiskIndex} from '../disk/disk-index.ts'
import {listFiles} from '../disk/list-files.ts'
import {hashOf, statOf} from '../disk/stamp.ts'
import {renamePatiently} from '../disk/write-atomically.ts'
import {baseSetOf, fileSetOf, unwrapped, writeNewFiles} from '../import/file-sets.ts'
import {unpack} from '../import/unpack.ts'
import {Sums} from './sums.ts'

/** A mod as a project, which may have been unpacked or imported first. */
export interface Opened {
  root: string
  hash: string
  /** The project was made of plain files. */
  isImported: boolean
}

export const isProject = (folder: string): boolean => !!statOf(path.join(folder, 'mod.yaml'))?.isFile()

/** What a build leaves in a project's folder, or what is only for its author's computer. */
const notOfTheMod = ['dist', 'release', 'mod.local.yaml', 'mod.lock', 'mod.baseline']

/** Keeps what required mods have become, in the project's `.mod/`. The mods themselves are only read. */
export class Store {
  private readonly folder: string
  readonly sums: Sums

  /** An import holds while the tool and the base's files that it can have read are the same. */
  private readonly basis = once(() => {
    const {base, game, gameUrl} = this.config
    const files = [...baseSetOf(game, base.folders, this.disk)].filter(([key]) => /\.(ini|fl|dll|str|txt)$/.test(key))
    return hashOf(
      JSON.stringify([
        hashOf(readFileSync(new URL(gameUrl))),
        files.map(([key, {file}]) => [key, this.disk.stat(file).stamp]),
      ]),
    )
  })

  constructor(
    private readonly config: Config,
    private readonly gameName: string,
    private readonly disk: DiskIndex,
  ) {
    this.folder = path.join(config.root, '.mod', 'requires')
    this.sums = new Sums(this.folder, disk)
  }

  /** What may lie in a mod's folder and is no part of it. */
  skippedIn(folder: string): string[] {
    return [
      this.config.root,
      ...this.config.base.folders,
      ...(isProject(folder) ? notOfTheMod.map((name) => path.join(folder, name)) : []),
    ]
  }

  /** Throws a `Fault` for an archive that cannot be unpacked. */
  async open(name: string, origin: string): Promise<Opened> {
    const folder = statOf(origin)?.isFile() ? await this.unpacked(name, origin) : origin
    const hash = this.sums.ofFolder(folder, this.skippedIn(folder))
    if (isProject(folder)) return {root: folder, hash, isImported: false}
    return {
      root: await this.kept(name, 'imported', hash + this.basis(), (root) => this.import(name, folder, root)),
      hash,
      isImported: true,
    }
  }

  private async unpacked(name: string, archive: string): Promise<string> {
    const folder = await this.kept(name, 'unpacked', this.sums.of(archive), (into) => unpack(archive, into))
    return unwrapped(folder, await this.config.game.importer())
  }

  private async import(name: string, from: string, root: string): Promise<void> {
    const {game, base, settings} = this.config
    const mod = fileSetOf([from], [], (folder) => listFiles(folder, this.skippedIn(folder)))
    if (mod.size === 0) throw new Fault(`${from} has no files.`)
    const below = base.state === 'found' ? baseSetOf(game, base.folders) : undefined
    const {files, header} = (await game.importer()).run(mod, below, {
      keep: false,
      codePage: settings.codePage,
      isRequired: true,
    })
    const keys = {
      name,
      game: this.gameName,
      codepage: String(settings.codePage),
      version: versionPattern.test(header.version ?? '') ? header.version : undefined,
    }
    const lines = Object.entries(keys).map(([key, value]) => (value ? `${key}: ${yamlScalar(value)}\n` : ''))
    writeNewFiles(root, {'mod.yaml': lines.join('') + (header.more ?? ''), 'src/.keep': '', ...files})
  }

  /** A folder is made aside and then renamed, so one that is there is whole. Its older forms go. */
  private async kept(
    name: string,
    form: string,
    key: string,
    make: (folder: string) => Promise<unknown>,
  ): Promise<string> {
    const home = path.join(this.folder, name)
    const folder = path.join(home, `${form}-${Buffer.from(hashOf(key), 'base64url').toString('hex', 0, 5)}`)
    if (statOf(folder)) return folder
    const draft = path.join(home, `.${randomUUID()}`)
    mkdirSync(draft, {recursive: true})
    try {
      await make(draft)
      // Another build may have been quicker.
      if (!statOf(folder)) renamePatiently(draft, folder)
    } finally {
      rmSync(draft, {recursive: true, force: true})
    }
    for (const old of readdirSync(home))
      if (old.startsWith(form) && old !== path.basename(folder))
        rmSync(path.join(home, old), {recursive: true, force: true})
    return folder
  }
}
