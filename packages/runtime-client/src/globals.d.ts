/** Set by the bundler. Code behind it is left out of production builds. */
declare const VIEWI_DEV: boolean;
