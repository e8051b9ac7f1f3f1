export {runInWorker as default} from './tasks.ts'
