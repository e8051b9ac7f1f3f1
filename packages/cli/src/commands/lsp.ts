import {serveLanguage} from '@modwright/language-server/internal'
import {games} from '../games.ts'
import {baseOf} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'

export function lsp(call: Call<Pick<Flags, 'base'>>): Promise<number> {
  serveLanguage({games, base: baseOf(call)}, call.version)
  return Promise.resolve(0)
}
