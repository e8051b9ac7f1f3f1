import {existsSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {limits, quote, report} from '@modwright/source/internal'
import {VFile} from 'vfile'

/** Outside a build, a table is read from beside its file, and its messages go on that file. */
export function withTablesOnDisk<Result>(file: VFile, work: () => Result): Result {
  if (file.data.openPart) return work()
  const tables: VFile[] = []
  file.data.openPart = (name, place) => {
    const target = path.resolve(file.cwd, file.dirname ?? '', name.replaceAll('\\', '/'))
    const stats = existsSync(target) ? statSync(target) : undefined
    if (!stats?.isFile() || stats.size > limits.parsedFileBytes) {
      const text = stats?.isFile() ? `${quote(name)} is larger than 64 MB.` : `There is no file ${quote(name)}.`
      return void report(file, {rule: 'unusable-file', place, text})
    }
    const data = {codePage: file.data.codePage, sourceIndex: tables.length + 1}
    return tables[tables.push(new VFile({path: target, value: readFileSync(target), data})) - 1]
  }
  const finish = (): void => {
    delete file.data.openPart
    file.messages.push(...tables.flatMap(({messages}) => messages))
  }
  let result: Result | undefined
  try {
    result = work()
    return result instanceof Promise ? (result.finally(finish) as Result) : result
  } finally {
    if (!(result instanceof Promise)) finish()
  }
}
