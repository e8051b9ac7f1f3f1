import {Fault} from './fault.ts'
import {LockFile, type Lock} from './link/lock.ts'
import type {World} from './link/world.ts'
import {worldOf, type Project} from './project.ts'

/** Changes `mod.lock` on purpose. Gives what the edit says that it did. */
export async function editLock(project: Project, edit: (lock: Lock, world: World) => string): Promise<string> {
  const world = await project[worldOf]()
  const file = new LockFile(project.root)
  const [problem] = file.messages
  if (problem) throw new Fault(`mod.lock:${problem.line}: ${problem.reason}`)
  const said = edit(file.lock, world)
  file.save()
  return said
}
