// Running a project, and the types of a plugin. This much is promised to stay.
export {Fault} from '@modwright/source/internal'
export type {Severity} from '@modwright/source/internal'
export {codeFrames, type CodeFrame, type Message} from '@modwright/source/internal'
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
export {Project, type BuildOptions, type CheckOptions, type Progress, type ProjectOptions} from './project.ts'
export type {Result} from './run/result.ts'
