export { AnswerField } from './AnswerField';
export { CutField } from './CutField';
export { EigenFields } from './EigenFields';
export { FirstOrderForm } from './FirstOrderForm';
export { Restart } from './Restart';
export { StartFields } from './StartFields';
export { Task } from './Task';
