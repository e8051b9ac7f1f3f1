import {inspecting, type Format, type Job} from '@modwright/core/internal'
import {dataOf, keyOfMod} from '@modwright/freelancer-model/internal'
import {flieParse, textYamlParse, type TextRoot} from '@modwright/plugin-dll'
import {isText} from '@modwright/plugin-dll/internal'
import type {Plugin} from 'unified'
import {requestsOf} from './text-requests.ts'
import {markIfUnreadable} from './unreadable.ts'

const freelancerTexts: Plugin<[Job], TextRoot> = (job) => async (root) => {
  const all = root.children.filter(isText)
  for (const text of all) text.key &&= keyOfMod(job.sources[0]?.mod, text.key)
  dataOf(job.facts).texts = await requestsOf(all, job)
}

/** Sources that hold only texts. They have no output of their own: link sends each text to its DLL. */
export const texts: Format = {
  name: 'texts',

  claim(path) {
    if (/\.card\.md$/i.test(path)) return {role: 'part', output: path}
    return /(^|[./])text\.ya?ml$|infocards\.txt$/i.test(path) ? {role: 'input', output: path} : undefined
  },

  reads: () => false,

  steps: (job) => [
    /\.txt$/i.test(job.path) ? flieParse : textYamlParse,
    [freelancerTexts, job],
    inspecting(job, () => markIfUnreadable(job)),
  ],
}
