import type {Format} from '@modwright/core/internal'
import {iniParse, iniStringify, iniYamlParse, iniYamlStringify, type IniRoot} from '@modwright/plugin-ini'
import {applyFluxPatch, claimIni, normalizePluginTree, toFlux, unwritableInFlux} from '@modwright/plugin-ini/internal'
import {encodeCodePage, hasErrors, placeAt} from '@modwright/source/internal'
import {unified} from 'unified'
import {inspect} from './inspect.ts'

export const flux = {
  text: unified().use(iniParse, {dialect: 'flux'}).use(iniStringify, {dialect: 'flux'}).freeze(),
  yaml: unified().use(iniYamlParse, {dialect: 'flux'}).use(iniYamlStringify, {dialect: 'flux'}).freeze(),
}

export const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path)

export const ini: Format<IniRoot> = {
  name: 'ini',
  hasTrees: true,
  claim: claimIni,
  reads: (kind) => kind === 'flux',

  parse(job) {
    const [source, patch] = [job.source(), job.patch()]
    const made = job.plugins.parse() as IniRoot | undefined
    let root = made ?? (source && flux[isYaml(source.path) ? 'yaml' : 'text'].parse(source))
    const isUsable = source !== undefined && !hasErrors(source)
    if (patch && !isUsable) {
      job.report({
        rule: 'patch-mismatch',
        place: placeAt(0, 0, 1),
        length: 0,
        text: source ? `The base's ${source.path} is damaged.` : `The base has no ${job.path} to change.`,
        fix: source ? 'Restore it from a good copy.' : 'Check the path, and that a base is set.',
      })
    }
    if (patch) root = applyFluxPatch(isUsable ? root : undefined, patch)
    root ??= {type: 'root', children: []}
    job.plugins.offer(root)
    if (job.plugins.hasRewritten) normalizePluginTree(root)
    return root
  },

  inspect(root, job, facts) {
    if (job.hasErrors) {
      facts.unreadable = {}
      return
    }
    for (const diagnostic of unwritableInFlux(root, job.settings.codePage)) job.report(diagnostic)
    inspect(root, facts)
  },

  // A file that is as the game needs it comes out with the same bytes.
  write: (root, job) => encodeCodePage(toFlux(root), job.settings.codePage),
}
