import {editLock, fixLock, renameKeys} from '@modwright/core/internal'
import {acceptSlot, assertFreelancer} from '@modwright/game-freelancer/internal'
import {findRoot, lookAt} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'

function say(text: string): number {
  process.stdout.write(`${text}\n`)
  return 0
}

export async function move(call: Call<Flags>): Promise<number> {
  const {game, world} = await lookAt(call)
  assertFreelancer(game)
  return say(editLock(findRoot(call.cwd), (lock) => acceptSlot(lock, world)))
}

export async function rename({cwd, args: [from = '', to = '']}: Call<unknown>): Promise<number> {
  return say(editLock(findRoot(cwd), (lock) => renameKeys(lock, from, to)))
}

export async function mend({cwd, args}: Call<unknown>): Promise<number> {
  return say(fixLock(findRoot(cwd), args))
}
