export { bodyLength } from '../../findings/general/body';
export { combinationFor } from '../../findings/general/combination';
export { rootlessOf } from '../../findings/general/rootless';
export * from '../../findings/general/spectrum';
export { scaledMode } from '../../findings/general/taught';
