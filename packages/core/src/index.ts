// Running a project, and the types of a plugin. This much is promised to stay.
export {
  Fault,
  codeFrames,
  type CodeFrame,
  type Message,
  type RelatedPlace,
  type Severity,
} from '@modwright/source/internal'
export type {
  PluginChange,
  PluginContext,
  PluginExpander,
  PluginGenerator,
  PluginKey,
  PluginKeys,
  PluginKeyType,
  PluginLines,
  PluginPlace,
  PluginSelector,
  PluginTagged,
  PluginThing,
  PluginValue,
} from './game/generator.ts'
export type {
  ModPlugin,
  PluginFile,
  PluginFormat,
  PluginParts,
  PluginReport,
  PluginRule,
  PluginSpot,
  PluginTransformer,
} from './plugins/api.ts'
export {Project} from './project.ts'
export {type BuildOptions, type CheckOptions, type Progress, type ProjectOptions} from './run/options.ts'
export type {Result} from './run/result.ts'
