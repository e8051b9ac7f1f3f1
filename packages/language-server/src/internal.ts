// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {serveLanguage} from './server.ts'
