import {editLock} from '@modwright/core/internal'
import {acceptSlot} from '@modwright/game-freelancer/internal'
import {openProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'

export async function move(call: Call<Flags>): Promise<number> {
  const project = openProject(call)
  try {
    process.stdout.write(`${await editLock(project, acceptSlot)}\n`)
    return 0
  } finally {
    await project.close()
  }
}
