import type {Format} from '@modwright/core/internal'
import {flieParse, textYamlParse, type TextRoot} from '@modwright/plugin-dll'
import {isText} from '@modwright/plugin-dll/internal'
import {unified} from 'unified'
import {dataOf, type TextRequest} from '../link/file-data.ts'
import {requestsOf} from './text-requests.ts'
import {markIfUnreadable} from './unreadable.ts'

const parsers = {yaml: unified().use(textYamlParse).freeze(), flie: unified().use(flieParse).freeze()}

/** Sources that hold only texts. They have no output of their own: link sends each text to its DLL. */
export const texts: Format<TextRequest[]> = {
  name: 'texts',

  claim(path) {
    if (/\.card\.md$/i.test(path)) return {role: 'part', output: path}
    return /(^|[./])text\.ya?ml$|infocards\.txt$/i.test(path) ? {role: 'input', output: path} : undefined
  },

  reads: () => false,

  parse(job) {
    const root = parsers[/\.txt$/i.test(job.path) ? 'flie' : 'yaml'].parse(job.source()) as TextRoot
    return requestsOf(root.children.filter(isText), job)
  },

  inspect(requests, job, facts) {
    markIfUnreadable(job, facts)
    dataOf(facts).texts = requests
  },
}
