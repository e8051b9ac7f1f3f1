import path from 'node:path'
import {Message, sameName} from '@modwright/source/internal'
import type {SourceFolders} from '../config/requirements.ts'
import type {Listed} from '../disk/list-files.ts'
import {isWithin, realPath, toPosix, unfitForWindows} from '../disk/paths.ts'
import type {Source} from '../disk/source.ts'
import {statOf} from '../disk/stamp.ts'
import type {Claim, Format} from '../game/format.ts'
import {claimOf, type Game} from '../game/game.ts'
import type {ModName, RequiredMod} from '../game/mods.ts'
import type {View} from '../game/view.ts'

/** What one mod has for one output. */
export interface Offer {
  key: string
  output: string
  format: Format | undefined
  emitted: boolean
  mod: ModName
  file: Source | undefined
  patch: Source | undefined
}

/** For a file that is no source of something else, whatever its name. */
export function claimAsItIs(game: Game, file: string): Claim & {format?: Format} {
  const claim = claimOf(game, file)
  return claim.role === 'file' && claim.output === file ? claim : {role: 'file', output: file}
}

function whyUnusable({root, src}: SourceFolders, relative: string, file: string, isLink: boolean): string | undefined {
  const unfit = unfitForWindows(relative)
  if (unfit) return `Windows cannot hold this path: ${unfit}.`
  if (!isLink) return undefined
  if (!statOf(file)?.isFile()) return 'This link does not lead to a file.'
  const target = realPath(file)
  const inside = [root, src].some((folder) => isWithin(realPath(folder), target))
  return inside ? undefined : 'This link leads out of the project.'
}

/** Nearly every download has some of these at its top, and under the same few names. */
const papers = /^(?:licen[cs]e|copying|read ?me|changelog|credits)[^/]*$/i

/** Sorts the files of one mod by what they make. */
export class ModSources {
  private readonly offers = new Map<string, Offer>()

  constructor(
    private readonly game: Game,
    private readonly base: View,
    private readonly folders: SourceFolders,
    private readonly mod: RequiredMod | undefined,
    private readonly messages: Message[],
  ) {}

  list(listFolder: (folder: string) => Listed[]): Offer[] {
    const {root, src, overlays} = this.folders
    for (const folder of [src, ...overlays]) {
      const [prefix, files] = [toPosix(path.relative(root, folder)), listFolder(folder)]
      // What an overlay makes, it makes in the place of the layers below it.
      for (const listed of folder === src ? [] : files)
        this.offers.delete(claimOf(this.game, listed.path).output.toLowerCase())
      for (const listed of files.filter((each) => !this.add(each, prefix, false))) this.add(listed, prefix, true)
    }
    return [...this.offers.values()]
  }

  private refuse(source: Source, rule: string, text: string, fix: string): true {
    this.messages.push(new Message({rule, place: 0, length: 0, text, fix}, source))
    return true
  }

  /** Gives false for a source that must wait until the others are known. */
  private add(listed: Listed, prefix: string, isLast: boolean): boolean {
    const {game, folders, mod, offers} = this
    const name = (prefix && `${prefix}/`) + listed.path
    const source: Source = mod
      ? {file: listed.file, name: mod.prefix + name, own: true, mod: mod.name}
      : {file: listed.file, name, own: true}
    if (folders.isExcluded(listed.path, name)) return true
    if (folders.isCopied(listed.path, name)) source.isCopied = true
    const unusable = whyUnusable(folders, listed.path, source.file, listed.isLink)
    if (unusable)
      return this.refuse(
        source,
        'unusable-file',
        unusable,
        listed.isLink ? 'Put a copy of the file in its place.' : 'Rename it.',
      )

    const {role, format, rather, ...claim} = source.isCopied
      ? claimAsItIs(game, listed.path)
      : claimOf(game, listed.path)
    if (role === 'part') return true
    if (rather !== undefined && !isLast) return false
    const isBeside = rather !== undefined && (offers.has(rather.toLowerCase()) || !!this.base.get(rather))
    const output = isBeside ? rather : claim.output
    const key = output.toLowerCase()
    const known = offers.get(key)
    const mayStack = isBeside || (format?.takesLayers && role !== 'input')
    const rival =
      role === 'patch'
        ? (known?.patch ?? (mayStack ? undefined : known?.file))
        : (known?.file ?? (mayStack ? undefined : known?.patch))
    if (rival) {
      const text = sameName(rival.name, source.name)
        ? `This file and ${rival.name} differ only in letter case, so on Windows they are one file.`
        : `This file and ${rival.name} both make ${this.base.spell(known?.output ?? output)}.`
      return this.refuse(source, 'two-sources', text, 'Keep one of them.')
    }
    // What is a required mod's own affair must not take the place of another's.
    const isApart = mod && (role === 'input' || (papers.test(output) && !this.base.get(output)))
    const placed = isApart ? `mods/${mod.name}/${output}` : (known?.output ?? output)
    offers.set(key, {
      key: isApart ? placed.toLowerCase() : key,
      output: placed,
      format,
      emitted: role !== 'input',
      mod: mod?.name,
      file: role === 'patch' ? known?.file : source,
      patch: role === 'patch' ? source : known?.patch,
    })
    return true
  }
}
