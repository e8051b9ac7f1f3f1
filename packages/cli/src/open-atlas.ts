import {snapshotOf} from '@modwright/core/internal'
import {Atlas, registryOf, type Registry} from '@modwright/game-freelancer/atlas/internal'
import {hasProject, installOf, openProject} from './open-project.ts'
import type {Call, Flags} from './options.ts'
import {plural} from './output/text.ts'

/** Runs `use` on the world of the project here or, where there is none, of the game that is the base. */
export async function withRegistry<Result>(
  call: Call<Pick<Flags, 'base'>>,
  use: (registry: Registry) => Result | Promise<Result>,
): Promise<Result> {
  const project = hasProject(call) ? openProject(call) : undefined
  try {
    const snapshot = project ? await snapshotOf(project) : await installOf(call)
    const errors = snapshot.messages.filter(({fatal}) => fatal).length
    if (errors > 0) {
      process.stderr.write(
        `The mod has ${plural(errors, 'error')}, so something may be missing. \`mod check\` tells more.\n`,
      )
    }
    return await use(registryOf(snapshot))
  } finally {
    await project?.close()
  }
}

export function withAtlas<Result>(
  call: Call<Pick<Flags, 'base'>>,
  use: (atlas: Atlas) => Result | Promise<Result>,
): Promise<Result> {
  return withRegistry(call, (registry) => use(new Atlas(registry)))
}
