import {buildProject} from './run/build.ts'
import {checkProject} from './run/check.ts'
import type {BuildOptions, CheckOptions, ProjectOptions} from './run/options.ts'
import type {Result} from './run/result.ts'
import {Session} from './run/session.ts'

const sessions = new WeakMap<Project, Session>()

/** For our own packages, when a program hands them its project. */
export function sessionOf(project: Project): Session {
  return sessions.get(project) as Session
}

/** A mod, held open. Each `check` or `build` sees the files as they are then, and redoes only what changed. */
export class Project {
  readonly root: string

  constructor(options: ProjectOptions) {
    const session = new Session(options)
    sessions.set(this, session)
    this.root = session.root
  }

  /** Gives the messages, and writes no output. */
  check(options: CheckOptions = {}): Promise<Result> {
    return checkProject(sessionOf(this), options)
  }

  /** With errors, nothing is published and `mod.lock` stays as it is. */
  build(options: BuildOptions = {}): Promise<Result> {
    return buildProject(sessionOf(this), options)
  }

  /** Stops the worker threads. */
  close(): Promise<void> {
    return sessionOf(this).close()
  }
}
