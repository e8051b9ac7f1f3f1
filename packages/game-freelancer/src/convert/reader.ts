import {readFound, type FoundFile} from '@modwright/core/internal'
import {biniParse, isBini} from '@modwright/plugin-bini'
import {iniParse, iniStringify, type IniRoot} from '@modwright/plugin-ini'
import {decodeText, hasErrors} from '@modwright/source/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'

const parsers = {text: unified().use(iniParse).freeze(), bini: unified().use(biniParse).freeze()}

/** Opens the files of an import. */
export class Reader {
  constructor(readonly codePage: number | undefined) {}

  open(found: FoundFile): VFile {
    return new VFile({
      path: found.path,
      value: readFound(found),
      data: {isCompact: true, codePage: this.codePage, file: found.file},
    })
  }

  from(value: string): VFile {
    return new VFile({value, data: {isCompact: true, codePage: this.codePage}})
  }
}

/** Nothing, if the file is damaged. */
export function readIni(file: VFile): IniRoot | undefined {
  const root = parsers[isBini(file.value) ? 'bini' : 'text'].parse(file)
  return hasErrors(file) ? undefined : root
}

export function iniText(file: VFile): string {
  const bytes = unified()
    .use(iniStringify)
    .stringify(readIni(file) ?? ({type: 'root'} as IniRoot), file)
  return decodeText(bytes, file.data.codePage).text
}
