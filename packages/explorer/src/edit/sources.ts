import path from 'node:path'
import {findIgnoringCase, type Snapshot, type Source} from '@modwright/core/internal'
import {remember} from '@modwright/source/internal'
import {SourceText} from './source-text.ts'
import {YamlText} from './yaml-text.ts'

type Named = Pick<Source, 'file' | 'name'>

/** The author's, and neither the base's nor that of a required mod. */
export const isAuthors = ({own, mod, isGenerated}: Source): boolean => own && mod === undefined && !isGenerated

export const isYaml = ({name}: Named): boolean => /\.ya?ml$/i.test(name)

/** Reads each source once, for one request. */
export class Sources {
  private readonly texts = new Map<string, SourceText>()
  private readonly trees = new Map<string, YamlText>()

  constructor(private readonly snapshot: Snapshot) {}

  text({file, name}: Named): SourceText {
    return remember(this.texts, file, () => new SourceText(file, name, this.snapshot.settings.codePage))
  }

  yaml(source: Named): YamlText {
    return remember(this.trees, source.file, () => new YamlText(this.text(source)))
  }

  /** A source that may be new. It goes into the folders that there are, whatever their letter case. */
  at(relative: string): Named {
    const {root, src} = this.snapshot
    const file = relative
      .split('/')
      .reduce((folder, name) => findIgnoringCase(path.join(folder, name)) ?? path.join(folder, name), src)
    return {file, name: path.relative(root, file).replaceAll('\\', '/')}
  }
}
