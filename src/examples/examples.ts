import { welcome } from './welcome';
export const examples = [{ title: 'x', watch: 'y', scene: welcome }];
