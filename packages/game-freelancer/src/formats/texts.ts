import {inspecting, type Format, type Job} from '@modwright/core/internal'
import {dataOf} from '@modwright/freelancer-model/internal'
import {flieParse, textYamlParse, type TextRoot} from '@modwright/plugin-dll'
import {isText} from '@modwright/plugin-dll/internal'
import type {Plugin} from 'unified'
import {requestsOf} from './text-requests.ts'
import {markIfUnreadable} from './unreadable.ts'

const freelancerTexts: Plugin<[Job], TextRoot> = (job) => async (root) => {
  dataOf(job.facts).texts = await requestsOf(root.children.filter(isText), job)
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
