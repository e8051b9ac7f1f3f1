import {accessSync, closeSync, constants, openSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {
  baseSetOf,
  haveSameBytes,
  holdsGame,
  isWithin,
  listFiles,
  lockProject,
  Moves,
  readRecord,
  realPath,
  recordFileOf,
  recordText,
  renamePatiently,
  Staging,
  statOf,
  storeOf,
  type Built,
  type Game,
  type InstallRecord,
} from '@modwright/core/internal'
import {explainFailure, Fault, lackOfRights, withPathHint} from '@modwright/source/internal'
import type {Entries} from '../archive/write-zip.ts'
import {planInstall, type Plan, type Step} from './plan.ts'
import {dropSpareOriginals, removeIfEmpty, removeStoreIfEmpty, saveOriginal, stageCopy} from './store.ts'

export interface InstallOptions {
  dryRun?: boolean
  /** Overwrite or delete files that someone else has changed. */
  force?: boolean
}

export function assertGame(game: string, known: Game[]): void {
  if (!known.some((each) => holdsGame(game, each))) {
    const markers = known.map((each) => each.markers[0]).join(' or ')
    throw new Fault(withPathHint(`${game} is not a copy of the game: it has no ${markers}.`, game))
  }
  if (!isWithin(realPath(game), realPath(storeOf(game))))
    throw new Fault(`${storeOf(game)} is a link that leads out of the game.`)
}

function refuseConflicts({conflicts}: Plan): void {
  if (conflicts.length === 0) return
  const listed = conflicts.map((name) => `  ${name}\n`).join('')
  throw new Fault(
    `Nothing was changed, because someone else has changed these files since the install:\n${listed}Copy what you want to keep, then add --force.`,
  )
}

/** Windows refuses to open a file for writing while the game has it. */
function refuseLocked(game: string, steps: Step[]): void {
  for (const {name} of steps) {
    const file = path.join(game, name)
    try {
      if (!statOf(file)) continue
      closeSync(openSync(file, 'r+'))
      accessSync(path.dirname(file), constants.W_OK)
    } catch (cause) {
      const advice = 'If the game is running, close the game. Nothing was changed.'
      throw (
        lackOfRights(cause, file) ??
        new Fault(`${file} is read-only, or another program has it open. ${advice}`, {cause})
      )
    }
  }
}

function saveRecord(game: string, record: InstallRecord, staging: Staging): void {
  if (record.files.size + record.folders.length === 0) return rmSync(recordFileOf(game), {force: true})
  const file = staging.reserve()
  writeFileSync(file, recordText(record), {flush: true})
  renamePatiently(file, recordFileOf(game))
}

/** Originals are saved, and the record owns up to both the old and the new, before the first file of the game changes. */
function carryOut(game: string, before: InstallRecord, {steps, files, newFolders}: Plan, staging: Staging): void {
  const copies = steps.map(({from}) => (from === undefined ? undefined : stageCopy(from, staging)))
  for (const {action, name} of steps) if (action === 'replace') saveOriginal(game, name, staging)
  const folders = [...new Set([...before.folders, ...newFolders])].sort()
  const both = new Map(before.files)
  for (const [name, {original, ours}] of files) {
    both.set(name, {original, ours: [...new Set([...ours, ...(before.files.get(name)?.ours ?? [])])]})
  }

  saveRecord(game, {mod: before.mod, files: both, folders}, staging)
  Moves.together(game, staging, (moves) => {
    moves.keepsFolders = true
    for (const [index, {name}] of steps.entries()) {
      const [file, copy] = [path.join(game, name), copies[index]]
      if (copy === undefined) moves.remove(file)
      else moves.put(copy, file, !!statOf(file))
    }
  })
  for (const folder of folders.toReversed()) removeIfEmpty(path.join(game, folder))
  const remaining = files.size > 0 ? folders.filter((folder) => statOf(path.join(game, folder))) : []
  saveRecord(game, {mod: before.mod, files, folders: remaining}, staging)
}

async function bringTo(
  game: string,
  mod: string | undefined,
  wanted: Entries,
  options: InstallOptions,
): Promise<Step[]> {
  function plan(): [InstallRecord, Plan] {
    const record = readRecord(game) ?? {mod: mod ?? '', files: new Map(), folders: []}
    if (mod !== undefined && record.mod !== mod) {
      throw new Fault(`The mod ${record.mod} is installed in ${game}. Take it off first, with \`mod uninstall\`.`)
    }
    const planned = planInstall(game, record, wanted)
    if (!options.force) refuseConflicts(planned)
    refuseLocked(game, planned.steps)
    return [record, planned]
  }

  try {
    if (options.dryRun) return plan()[1].steps
    const unlock = await lockProject(storeOf(game), () => undefined)
    const staging = new Staging(path.join(storeOf(game), 'staging'))
    try {
      const [record, planned] = plan()
      if (planned.steps.length > 0 || recordText(record) !== recordText({...record, files: planned.files})) {
        carryOut(game, record, planned, staging)
      }
      dropSpareOriginals(game)
      return planned.steps
    } finally {
      staging.clear()
      unlock()
      removeStoreIfEmpty(game)
    }
  } catch (error) {
    throw explainFailure(error)
  }
}

/** A layer of the base is a mod that the game is taken to have already. */
function refuseLackingLayer({config, files}: Built, game: string): void {
  const [first, ...layers] = config.base.folders
  if (first === undefined || layers.length === 0) return
  const [original, present] = [first, game].map((folder) => baseSetOf(config.game, [folder]))
  const installed = new Set(files.map(([name]) => name.toLowerCase()))
  for (const layer of layers) {
    const lacking = listFiles(layer).find(({path: name, file}) => {
      const [old, now] = [original, present].map((each) => each?.get(name.toLowerCase())?.file)
      return (
        !installed.has(name.toLowerCase()) &&
        (now === undefined || (old !== undefined && haveSameBytes(now, old) && !haveSameBytes(now, file)))
      )
    })
    if (lacking)
      throw new Fault(
        `This mod is built on ${layer}, and ${game} lacks that: it does not have its ${lacking.path}. Nothing was changed.\nList that mod under \`requires\` in mod.yaml in place of \`base\`, and both are installed as one. Or add --force.`,
      )
  }
}

export function install(built: Built, game: string, options: InstallOptions): Promise<Step[]> {
  const {config, files, folder} = built
  assertGame(game, [config.game])
  if (
    [config.src, folder, ...config.required.map(({origin}) => origin)].some((own) =>
      isWithin(realPath(own), realPath(game)),
    )
  ) {
    throw new Fault(`${game} is part of the mod. Install into a copy of the game.`)
  }
  if (!options.force) refuseLackingLayer(built, game)
  return bringTo(game, config.about.name, files, options)
}

/** It needs no project: the game's folder holds all that it takes. */
export function uninstall(game: string, options: InstallOptions): Promise<Step[]> {
  return bringTo(game, undefined, [], options)
}
