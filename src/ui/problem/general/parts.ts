export { AnswerField } from './AnswerField';
export { FirstOrderForm } from './FirstOrderForm';
export { Restart } from './Restart';
export { StartFields } from './StartFields';
export { Task } from './Task';
