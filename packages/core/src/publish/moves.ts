import {constants, copyFileSync, linkSync, mkdirSync, rmSync, rmdirSync} from 'node:fs'
import path from 'node:path'
import {Fault, errorCode} from '@modwright/source/internal'
import {isWithin, realPath} from '../disk/paths.ts'
import type {Staging} from '../disk/staging.ts'
import {renamePatiently} from '../disk/write-atomically.ts'

function moveFile(from: string, to: string): void {
  try {
    renamePatiently(from, to)
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error
    // Across drives only a copy is possible; the last step must still be a rename.
    const beside = path.join(path.dirname(to), '.modwright.tmp')
    try {
      copyFileSync(from, beside, constants.COPYFILE_FICLONE)
      renamePatiently(beside, to)
    } finally {
      rmSync(beside, {force: true})
    }
  }
}

/** Changes to a folder that can be taken back, so that one locked file does not leave half a build. */
export class Moves {
  /** Leave a folder that loses its last file. */
  keepsFolders = false
  private readonly undoSteps: (() => void)[] = []
  private readonly checkedFolders = new Set<string>()
  private readonly realRoot: string

  /** If `change` throws, all that it has done is taken back. */
  static together(root: string, staging: Staging, change: (moves: Moves) => void): void {
    const moves = new Moves(root, staging)
    try {
      change(moves)
    } catch (error) {
      moves.undo()
      throw error
    }
  }

  private constructor(
    private readonly root: string,
    private readonly staging: Staging,
  ) {
    this.realRoot = realPath(root)
  }

  put(staged: string, target: string, replaces: boolean): void {
    this.checkFolder(target)
    this.undoSteps.push(replaces ? this.keep(target) : () => this.delete(target))
    moveFile(staged, target)
  }

  remove(target: string): void {
    this.checkFolder(target)
    this.undoSteps.push(this.keep(target))
    this.delete(target)
  }

  private undo(): void {
    for (const step of this.undoSteps.reverse()) {
      try {
        step()
      } catch {
        // The record marks this file as unfinished, so the next build writes it again.
      }
    }
  }

  private checkFolder(target: string): void {
    const folder = path.dirname(target)
    if (this.checkedFolders.has(folder)) return
    if (!isWithin(this.realRoot, realPath(folder)))
      throw new Fault(`${folder} is a link that leads out of ${this.root}.`)
    mkdirSync(folder, {recursive: true})
    this.checkedFolders.add(folder)
  }

  /** Gives the step that brings the file back. */
  private keep(target: string): () => void {
    const kept = this.staging.reserve()
    try {
      linkSync(target, kept)
    } catch {
      copyFileSync(target, kept, constants.COPYFILE_FICLONE)
    }
    return () => {
      mkdirSync(path.dirname(target), {recursive: true})
      moveFile(kept, target)
    }
  }

  /** Takes the folders that it leaves empty with it. */
  private delete(target: string): void {
    rmSync(target, {force: true})
    if (this.keepsFolders) return
    try {
      for (let folder = path.dirname(target); folder !== this.root; folder = path.dirname(folder)) {
        rmdirSync(folder)
        this.checkedFolders.delete(folder)
      }
    } catch {
      // Not empty.
    }
  }
}
