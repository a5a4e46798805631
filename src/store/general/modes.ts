export { bodyLength } from '../../findings/general/body';
export * from '../../findings/general/spectrum';
export { scaledMode } from '../../findings/general/taught';
