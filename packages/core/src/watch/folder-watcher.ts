import {watch, type FSWatcher} from 'node:fs'
import path from 'node:path'
import {isWithin} from '../disk/paths.ts'
import {statOf} from '../disk/stamp.ts'

/** Elsewhere one handle covers a whole tree, and on Windows a handle on each folder would block its renaming. */
const needsEachFolder = process.platform !== 'win32' && process.platform !== 'darwin'

const hidden = /(^|[\\/])\./

function covers(folder: string, other: string): boolean {
  return folder !== other && isWithin(folder, other) && !hidden.test(path.relative(folder, other))
}

/** Tells which paths change in a set of folders, hidden ones apart. With no path, anything may have. */
export class FolderWatcher {
  private readonly watchers = new Map<string, {watcher: FSWatcher; identity: string}>()

  constructor(private readonly onChange: (file: string | undefined) => void) {}

  /** Watches these folders and no others. Gives how many are new, and how many the system refused. */
  follow(folders: string[]): {added: number; refused: number} {
    const all = new Set(folders)
    const tops = folders.filter(
      (folder) =>
        folder === path.dirname(folder) || !all.has(path.dirname(folder)) || hidden.test(path.basename(folder)),
    )
    const wanted = needsEachFolder ? all : new Set(tops.filter((top) => !tops.some((other) => covers(other, top))))
    const counts = {added: 0, refused: 0}
    for (const folder of this.watchers.keys()) if (!wanted.has(folder)) this.drop(folder)
    for (const folder of wanted) {
      const stats = statOf(folder)
      // A watch stays with a folder that is deleted, not with the one that takes its name.
      const identity = `${stats?.ino}:${stats?.birthtimeMs}`
      if (this.watchers.get(folder)?.identity === identity) continue
      this.drop(folder)
      if (stats) counts[this.add(folder, identity) ? 'added' : 'refused']++
    }
    return counts
  }

  close(): void {
    for (const folder of this.watchers.keys()) this.drop(folder)
  }

  private add(folder: string, identity: string): boolean {
    try {
      const watcher = watch(folder, {recursive: !needsEachFolder}, (_, name) => {
        if (!name || !hidden.test(name)) this.onChange(name ? path.join(folder, name) : undefined)
      })
      watcher.on('error', () => {
        this.drop(folder)
        this.onChange(undefined)
      })
      this.watchers.set(folder, {watcher, identity})
      return true
    } catch {
      return false
    }
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.watcher.close()
    this.watchers.delete(folder)
  }
}
