import path from 'node:path'
import type {Message} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import {lockProject} from '../disk/project-lock.ts'
import {Staging} from '../disk/staging.ts'
import {statOf} from '../disk/stamp.ts'
import {copyEarly, type EarlyCopies} from '../emit/early-copies.ts'
import {emit} from '../emit/emit.ts'
import {OutputFolder} from '../emit/output-folder.ts'
import type {Output} from '../emit/plan.ts'
import type {Packable} from '../game/game.ts'
import type {WalkedWorld} from '../link/walked-world.ts'
import {publish, refuseForeignFiles, stampsOf} from '../publish/publish.ts'
import {languagesOf} from '../translation/catalogues.ts'
import type {Context} from '../workers/file-job.ts'
import {analyse} from './analyse.ts'
import type {BuildOptions} from './options.ts'
import type {Result} from './result.ts'
import type {Session} from './session.ts'

/** A build that has succeeded, while the project is still locked. */
export interface Built extends Packable {
  config: Config
  outputs: Output[]
  folder: string
  staging: Staging
  /** As `Rebuild`. What `use` gets is gone when that ends. */
  rebuild<Made>(vars: Record<string, string>, use: (other: Built) => Made | Promise<Made>): Promise<Made | undefined>
}

/** What our own commands can ask of a build, beside the public options. */
export interface BuildHooks {
  /** The caller's word for which paths have changed since the last build. */
  changed?: string[]
  /** Build into a folder that goes when the build ends, and leave `mod.lock` as it is. */
  temporary?: boolean
  /** The output is for other people, who cannot finish it by hand. */
  forRelease?: boolean
  use?: (built: Built) => Promise<void>
}

function rebuilder(session: Session, options: BuildOptions, staging: Staging): Built['rebuild'] {
  return async <Made>(vars: Record<string, string>, use: (other: Built) => Made | Promise<Made>) => {
    const other = session.withVars(vars, staging.reserve())
    let made: Made | undefined
    const hooks = {
      temporary: true,
      use: async (built: Built) => void (made = await use(built)),
    }
    await buildProject(other, {...options, frozen: false}, hooks).finally(() => other.close())
    return made
  }
}

export function buildProject(
  session: Session,
  options: BuildOptions,
  {changed, temporary, forRelease, use}: BuildHooks = {},
): Promise<Result> {
  const {root, workFolder, disk} = session

  async function build(config: Config, messages: Message[], staging: Staging): Promise<Result> {
    const folder = temporary ? staging.reserve() : path.resolve(root, options.out ?? 'dist')
    const last = changed || use ? undefined : session.lastRun('build', config, options)
    const known = statOf(folder) && last?.recall()
    if (known) return known.result

    const run = {...session.newRun(config, messages), staging, out: folder, forRelease}
    const out = new OutputFolder(folder, config, workFolder, run.caches.records, session.usesCache && disk)
    let copying: Promise<EarlyCopies> | undefined
    const onScanned = (world: WalkedWorld, context: Context): void => {
      if (!out.exists && run.pool.workerCount > 0)
        copying = copyEarly(run.caches.planner.plan(config, world, new Map(), false), staging, run.pool, context)
    }
    if (!out.exists) staging.startMirror()
    const {result, context, world, lockFile, amendments} = await analyse({...run, onScanned}, options).finally(
      () => copying,
    )
    if (result.status !== 0) return result

    session.progress({stage: 'emit'})
    const outputs = run.caches.planner.plan(config, world, amendments, options.full ?? false)
    const emitted = await emit(outputs, out, {...run, context, copied: await copying}, (done, total) =>
      session.progress({stage: 'emit', done, total}),
    )

    session.progress({stage: 'publish'})
    refuseForeignFiles(emitted, out)
    if (!temporary) lockFile.save()
    const {written, removed} = publish(emitted, out, staging)
    for (const name of written) disk.forget(out.fileAt(name))
    // In a large project the record costs more than it spares while edits follow each other.
    if (last?.isLarge && result.counts.parsed > 0) last.expire()
    else last?.save(result, [...run.caches.stamps, ...stampsOf(outputs, out)])
    await use?.({
      config,
      about: config.about,
      amendments,
      languages: config.language === config.about.language && config.game.translator ? languagesOf(config, disk) : [],
      world,
      outputs,
      folder,
      staging,
      rebuild: rebuilder(session, options, staging),
      files: outputs.map(({path}) => [path, out.fileAt(path)]),
    })
    return {...result, written, removed}
  }

  return session.withConfig(changed, async (config, messages) => {
    const unlock = await lockProject(workFolder, () => session.progress({stage: 'wait'}))
    const staging = new Staging(path.join(workFolder, 'staging'))
    try {
      return await build(config, messages, staging)
    } finally {
      staging.clear()
      unlock()
    }
  })
}
