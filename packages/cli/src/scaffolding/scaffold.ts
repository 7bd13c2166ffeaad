import type { FilePlan } from './file-plan.js';
import type { Host } from './hosts.js';

/** What the user asked `viewi new` for. */
export interface ScaffoldOptions {
  root: string;
  host: Host | undefined;
  example: boolean;
}

/** What `viewi new` will do. Making one changes nothing on disk. */
export interface Scaffold {
  /** Such as "Created an app in", to be followed by the folder. */
  outcome: string;
  files: FilePlan;
  /** Those of `files` that the app works without, so a user's own may stay in their place. */
  optionalFiles: string[];
  /** The patterns that `.gitignore` must have. */
  ignored: string[];
  /** The words of the command that installs the dependencies. */
  install: string[];
  nextSteps: Step[];
}

/** An instruction, with the lines to type. */
export interface Step {
  instruction: string;
  lines: string[];
}
